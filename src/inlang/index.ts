/** `mf2kit/inlang`: conversion to and from `@inlang/sdk`'s bundles, and a plugin for it. */
export { fromInlang, type InlangBundle, toInlang } from "./bundles.ts";
export { plugin as default } from "./plugin.ts";
