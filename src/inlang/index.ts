/** `mf2kit/inlang`: conversion to and from `@inlang/sdk`'s bundles. */
export { fromInlang, type InlangBundle, toInlang } from "./bundles.ts";
