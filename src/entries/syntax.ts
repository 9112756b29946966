/**
 * `mf2kit/syntax`: the syntaxes that people have today, each as a value for the option `syntax`. They read
 * into the one AST with standard functions where those say the same, and write back whatever means the same.
 */
export { angular } from "../syntax/angular/index.ts";

export { chrome } from "../syntax/chrome/index.ts";
export { fluent } from "../syntax/fluent/index.ts";
export { flutter } from "../syntax/flutter/index.ts";
export { i18next } from "../syntax/i18next/index.ts";
export { icu } from "../syntax/icu/index.ts";
export { inlang } from "../syntax/inlang/index.ts";
export { lingui } from "../syntax/lingui/index.ts";
export { mf2 } from "../syntax/mf2.ts";
export { printf } from "../syntax/printf/index.ts";
export { vue } from "../syntax/vue/index.ts";
