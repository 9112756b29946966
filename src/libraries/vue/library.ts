import type { Role } from "../calls.ts";
import type { Library } from "../library.ts";
import { BRACED_NAME, SINGLE_BRACES } from "../marks.ts";
import { SETTING_KINDS } from "./settings.ts";
import { signs } from "./signs.ts";

const LINK_OR_LITERAL = /(^|\s)@(\.[a-z]+)?:[\w({]|\{'[@|{}$]'\}/;

/** A title such as `{page} | Shop` has a bar too. The forms of a plural end in one that shows the number. */
function isPlural(text: string): boolean {
  const [last = "", ...others] = text.split("|").reverse();
  const placeholder = BRACED_NAME.exec(last)?.[0];
  if (placeholder === undefined || others.length === 0) return false;
  return ["{n}", "{count}"].includes(placeholder) || others.some((form) => form.includes(placeholder));
}

const useI18n: Role = {
  kind: "maker",
  gives: "instance",
  naming: "component",
  make([options], isKnown) {
    const isParents = options.option("useScope").text === "parent";
    const isLocal = options.isOpen || isParents || options.has("messages") || options.type === "string";
    return { isKnown: isKnown && !isLocal };
  },
};

export const library: Library = {
  name: "vue",
  importSyntax: async () => (await import("./index.ts")).vue,
  importRules: async () => (await import("./rules/index.ts")).rules,
  settings: SETTING_KINDS,
  marks: [SINGLE_BRACES, { weight: 30, isIn: (text) => LINK_OR_LITERAL.test(text) || isPlural(text) }],
  signs,
  calls: {
    exports: { "vue-i18n": { useI18n }, "#imports": { useI18n }, "#i18n": { useI18n } },
    // Nuxt imports it by itself.
    globals: { useI18n },
    instanceMethods: { t: "shows", tc: "shows", tm: "takesTree", te: "tests" },
  },
  hasOwnPlurals: true,
  needsPlainFiles: true,
};
