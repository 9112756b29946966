export { withMf2kit as default } from "../adapters/next/plugin/config.ts";
