import type { Calls, Role } from "../calls.ts";

const shows: Role = { kind: "takes-key" };

const SERVICE_METHODS = ["instant", "get", "getAsync", "stream", "getStreamOnTranslationChange", "translate"];

const CORE: Record<string, Role> = {
  TranslateService: {
    kind: "object-maker",
    gives: { kind: "object", members: Object.fromEntries(SERVICE_METHODS.map((name) => [name, shows])) },
  },
  TranslatePipe: { kind: "object-maker", gives: { kind: "object", members: { transform: shows } } },
  translate: shows,
  _: shows,
};

/** They give their key back, and tell an extractor of it. */
const MARKERS = { marker: shows, _: shows };

export const calls: Calls = {
  exports: {
    "@ngx-translate/core": CORE,
    "@codeandweb/ngx-translate": CORE,
    "@biesbjerg/ngx-translate-extract-marker": MARKERS,
    "@colsen1991/ngx-translate-extract-marker": MARKERS,
  },
  hasCommonNames: true,
  templates: {
    pipes: ["translate"],
    directives: ["translate", "ngx-translate", "ngxTranslate"],
    takesText: true,
    block: { name: "translateBlock", prefixes: [] },
  },
};
