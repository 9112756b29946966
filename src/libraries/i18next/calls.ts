import type { Calls, KeySpelling, Maker } from "../calls.ts";
import { dialectOf, type I18nextSettings, NO_SEPARATOR } from "./settings.ts";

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

function spellingFor(settings: I18nextSettings): KeySpelling {
  const { nsSeparator, keySeparator, pluralSeparator, contextSeparator, defaultNS } = dialectOf(settings);
  const own = (...separators: string[]): string[] =>
    separators.filter((one) => ![NO_SEPARATOR, ".", "_"].includes(one));
  return {
    afterNamespace: nsSeparator === NO_SEPARATOR ? undefined : nsSeparator,
    dots: own(keySeparator, nsSeparator),
    beforeSuffix: own(contextSeparator, pluralSeparator),
    defaultNamespace: defaultNS,
    wrapperAdvice:
      'If the keys at the top of each file are namespaces, give the setting "namespacesInFiles": true.',
  };
}

export const calls: Calls = {
  spellingFor,
  exports: {
    "react-i18next": REACT,
    "next-i18next": { ...REACT, useT: useTranslation, getT: useTranslation },
  },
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
