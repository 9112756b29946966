/** The exports of each library that lead to a translation. */

import type { Naming } from "./evidence.ts";
import { isCall, optionsOf, unwrap } from "./expressions.ts";
import type { Node } from "./nodes.ts";

/** What an export is, where calling it is all that matters. */
export type Role =
  | "createTranslator"
  | "useTranslations"
  | "useTranslation"
  | "withTranslation"
  | "getFixedT"
  | "useI18n"
  | "useIntl"
  | "formatMessage"
  | "defineMessages"
  | "FormattedMessage"
  | "Trans";

const MF2KIT: Record<string, Role> = {
  createTranslator: "createTranslator",
  useTranslator: "useTranslations",
};

const NEXT_INTL: Record<string, Role> = {
  useTranslations: "useTranslations",
  getTranslations: "useTranslations",
  createTranslator: "useTranslations",
};

const REACT_INTL: Record<string, Role> = {
  useIntl: "useIntl",
  createIntl: "useIntl",
  defineMessage: "formatMessage",
  defineMessages: "defineMessages",
  FormattedMessage: "FormattedMessage",
};

const REACT_I18NEXT: Record<string, Role> = {
  useTranslation: "useTranslation",
  withTranslation: "withTranslation",
  Trans: "Trans",
};

const VUE_I18N: Record<string, Role> = { useI18n: "useI18n" };

const PACKAGES = new Map([
  ["mf2kit", MF2KIT],
  ["next-intl", NEXT_INTL],
  ["use-intl", NEXT_INTL],
  ["react-intl", REACT_INTL],
  ["react-i18next", REACT_I18NEXT],
  ["next-i18next", REACT_I18NEXT],
  ["vue-i18n", VUE_I18N],
  ["#imports", VUE_I18N],
  ["#i18n", VUE_I18N],
]);

export function roleOf(source: string, name: string): Role | undefined {
  const roles = PACKAGES.get(source.split("/")[0] ?? "");
  return roles && Object.hasOwn(roles, name) ? roles[name] : undefined;
}

/** A project's own function of such a name is most likely a wrapper, which may do anything to an id. */
export function likelyRoleOf(name: string): Role | undefined {
  return [...PACKAGES.keys()].map((source) => roleOf(source, name)).find(Boolean);
}

/** What a translator's method does with its key. */
export type Method = "shows" | "tests" | "takesTree";

/** Those of a translator, as in `t.rich`. */
export const TRANSLATOR_METHODS = new Map<string, Method>([
  ["parts", "shows"],
  ["rich", "shows"],
  ["markup", "shows"],
  ["raw", "takesTree"],
  ["has", "tests"],
]);

/** Those of an instance, as in `i18n.t`. Vue's components have them with a `$`. */
export const INSTANCE_METHODS = new Map<string, Method>([
  ["t", "shows"],
  ["tc", "shows"],
  ["tm", "takesTree"],
  ["te", "tests"],
  ["exists", "tests"],
]);

/** The names that apps give to translators. */
export const TRANSLATOR_NAME = /^(?:\$?t[cme]?|t[A-Z]\w*|\w+T|\$?_{1,2}|\$?translate\w*|i18n)$/;

export function namingOfModule(source: string): Naming | undefined {
  return /paraglide\/messages(?:\/_index)?(?:\.js)?$/.test(source) ? "paraglide" : undefined;
}

/** Whether messages are written out where a translator is made, so that they are not the catalog's. */
export function isInline(given: Node | undefined): boolean {
  const node = given && unwrap(given);
  if (node?.type === "ArrayExpression" || node?.type === "ObjectExpression") return true;
  return isCall(node) && optionsOf(node.arguments[0]).values.size > 0;
}
