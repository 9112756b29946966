/** next-intl's translators, and react-intl's descriptors. */
import type { Calls, Role } from "../calls.ts";

export const useTranslations: Role = {
  kind: "maker",
  gives: "translator",
  naming: "id",
  make: ([first], isKnown) => ({
    prefixes: (first.type === "object" ? first.option("namespace") : first).prefixes(),
    isKnown: isKnown && !first.option("messages").isInline(),
  }),
};

const NEXT_INTL = { useTranslations, getTranslations: useTranslations, createTranslator: useTranslations };

const formatMessage: Role = { kind: "takes-descriptor" };
const intl: Role = { kind: "object", members: { formatMessage, $t: formatMessage } };
const useIntl: Role = { kind: "object-maker", gives: intl };

export const calls: Calls = {
  exports: {
    "next-intl": NEXT_INTL,
    "use-intl": NEXT_INTL,
    "react-intl": {
      useIntl,
      createIntl: useIntl,
      defineMessage: formatMessage,
      defineMessages: { kind: "takes-descriptors" },
      FormattedMessage: { kind: "descriptor-element" },
    },
  },
  members: { intl, formatMessage },
  translatorMethods: { rich: "shows", markup: "shows", raw: "takesTree", has: "tests" },
};
