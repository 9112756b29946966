export { mf2kit as default } from "../adapters/vite/plugin.ts";
