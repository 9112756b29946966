export { mf2kit as default } from "../vite/plugin.ts";
