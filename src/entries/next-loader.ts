/** The loader that `mf2kit/next/plugin` gives to Turbopack and webpack. */
export { loader as default } from "../adapters/next/plugin/loader.ts";
