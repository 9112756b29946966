/** `mf2kit/inlang`: conversion to and from `@inlang/sdk`'s bundles, and a plugin for it. */
export { fromInlang, type InlangBundle, toInlang } from "../adapters/inlang/bundles.ts";
export { plugin as default } from "../adapters/inlang/plugin.ts";
