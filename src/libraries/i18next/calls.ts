import type { Calls, Maker } from "../calls.ts";

const useTranslation: Maker = {
  kind: "maker",
  gives: "instance",
  naming: "namespaced",
  make([first, second, third], isKnown) {
    // A wrapper for Next.js takes the language first.
    const isShifted = !isKnown && second.type !== "absent" && second.type !== "object";
    const [namespace, options] = isShifted ? [second, third] : [first, second];
    return {
      namespaces: namespace.prefixes(),
      prefixes: options.option("keyPrefix").prefixes(),
      isKnown: isKnown && !options.has("i18n"),
    };
  },
};

const REACT = {
  useTranslation,
  withTranslation: { ...useTranslation, gives: "wrapper" },
  Trans: { kind: "key-element", attribute: "i18nKey" },
} as const;

export const calls: Calls = {
  exports: { "react-i18next": REACT, "next-i18next": REACT },
  instances: { i18next: "namespaced" },
  members: {
    getFixedT: {
      kind: "maker",
      gives: "translator",
      naming: "namespaced",
      make: ([, namespace, prefix]) => ({ namespaces: namespace.prefixes(), prefixes: prefix.prefixes() }),
    },
  },
  instanceMethods: { t: "shows", exists: "tests" },
};
