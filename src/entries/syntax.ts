/**
 * `mf2kit/syntax`: the syntaxes that people have today, each as a value for the option `syntax`. They read
 * into the one AST with standard functions where those say the same, and write back whatever means the same.
 */
export { angular } from "../libraries/angular/index.ts";

export { chrome } from "../libraries/chrome/index.ts";
export { fluent } from "../libraries/fluent/index.ts";
export { flutter } from "../libraries/flutter/index.ts";
export { i18next } from "../libraries/i18next/index.ts";
export { i18nextIcu } from "../libraries/i18next-icu/index.ts";
export { icu } from "../libraries/icu/index.ts";
export { inlang } from "../libraries/inlang/index.ts";
export { lingui } from "../libraries/lingui/index.ts";
export { mf2 } from "../libraries/mf2/index.ts";
export { ngxTranslate } from "../libraries/ngx-translate/index.ts";
export { polyglot } from "../libraries/polyglot/index.ts";
export { printf } from "../libraries/printf/index.ts";
export { transloco } from "../libraries/transloco/index.ts";
export { vue } from "../libraries/vue/index.ts";
