import { type App, hasText, mayBeFor, type Signs } from "../signs.ts";
import { BARS, type PolyglotSettings } from "./settings.ts";

const PACKAGES = ["node-polyglot", "ra-i18n-polyglot", "react-admin", "react-polyglot", "redux-polyglot"];

export const signs: Signs = {
  packages: PACKAGES,
  setup: {
    mentions: /\bnew Polyglot\b|\bpolyglotI18nProvider\b/,
    calls: ["Polyglot", "polyglotI18nProvider"],
  },
  claims: (samples, app) =>
    hasText(samples, marksOf(app).prefix) || (mayBeFor(samples, app, PACKAGES) && hasText(samples, BARS)),
  settingsFor: async (_, app, names) => {
    if (app.option("pluralRules"))
      app.ask(
        `The app has plural rules of its own, and Polyglot's are taken. Give each locale that differs in "plurals", in "syntaxOptions".`,
      );
    const plurals = await pluralsFor(names);
    const settings = { ...marksOf(app), ...(Object.keys(plurals).length > 0 && { plurals }) };
    return Object.keys(settings).length > 0 ? settings : undefined;
  },
};

function marksOf(app: App): PolyglotSettings {
  const marks = ["prefix", "suffix"].flatMap((name) => {
    const value = app.option("interpolation", name)?.value;
    return typeof value === "string" && value !== "" ? [[name, value]] : [];
  });
  return Object.fromEntries(marks);
}

/**
 * Polyglot chooses a rule by the app's name for a locale, so `pt-br` is not `pt-BR` to it, nor `zh_TW` Chinese. Where a
 * name would leave forms out of reach, the app most likely gives it another.
 */
async function pluralsFor(
  names: ReadonlyMap<string, string>,
): Promise<NonNullable<PolyglotSettings["plurals"]>> {
  const { PLURAL_TYPES, typeNameOf } = await import("./plural-types.ts");
  const differing = [...names].flatMap(([locale, name]) => {
    const [usual, own] = [typeNameOf(locale), typeNameOf(name)];
    return own !== usual && PLURAL_TYPES[own].count >= PLURAL_TYPES[usual].count ? [[locale, own]] : [];
  });
  return Object.fromEntries(differing);
}
