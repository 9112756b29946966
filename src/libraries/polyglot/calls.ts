import type { Calls, Maker, Role } from "../calls.ts";

/** Phrases that are written out in the call are not the catalog's. */
const Polyglot: Maker = {
  kind: "maker",
  gives: "instance",
  naming: "id",
  make: ([options], isKnown) => ({
    isKnown: isKnown && !options.option("phrases").isInline(),
    defaultOption: "_",
  }),
};

const useTranslate: Maker = {
  kind: "maker",
  gives: "translator",
  naming: "id",
  make: () => ({ defaultOption: "_" }),
};

const provider: Role = {
  kind: "object-maker",
  gives: {
    kind: "object",
    members: {
      translate: { kind: "takes-key", isWhole: ([, options]) => !options.has("_") && !options.isOpen },
    },
  },
};

const REACT_ADMIN: Record<string, Role> = {
  useTranslate,
  useI18nProvider: provider,
  Translate: { kind: "key-element", attribute: "i18nKey" },
};

export const calls: Calls = {
  exports: {
    "node-polyglot": { default: Polyglot },
    "react-polyglot": { useTranslate },
    "react-admin": REACT_ADMIN,
    "ra-core": REACT_ADMIN,
  },
  hasCommonNames: true,
  instanceMethods: { t: "shows", has: "tests" },
};
