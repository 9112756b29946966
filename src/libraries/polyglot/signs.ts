import { type App, dependsOn, type SampledFile, type Signs } from "../signs.ts";
import { BARS, type PolyglotSettings } from "./settings.ts";

const PACKAGES = ["node-polyglot", "ra-i18n-polyglot", "react-admin", "react-polyglot", "redux-polyglot"];

export const signs: Signs = {
  packages: PACKAGES,
  setup: {
    mentions: /\bnew Polyglot\b|\bpolyglotI18nProvider\b/,
    calls: ["Polyglot", "polyglotI18nProvider"],
  },
  claims: (samples, app) => {
    const { prefix } = marksOf(app);
    return (
      (prefix !== undefined && uses(samples, prefix)) || (dependsOn(app, PACKAGES) && uses(samples, BARS))
    );
  },
  settingsFor: async (_, app) => {
    if (app.option("pluralRules"))
      app.ask(
        `The app has plural rules of its own, and Polyglot's are taken. Give each locale that differs in "plurals", in "syntaxOptions".`,
      );
    const marks = marksOf(app);
    return Object.keys(marks).length > 0 ? marks : undefined;
  },
};

const uses = (samples: SampledFile[], text: string): boolean =>
  samples.some(({ entries }) => entries.some(({ value }) => value.includes(text)));

function marksOf(app: App): PolyglotSettings {
  const marks = ["prefix", "suffix"].flatMap((name) => {
    const value = app.option("interpolation", name)?.value;
    return typeof value === "string" && value !== "" ? [[name, value]] : [];
  });
  return Object.fromEntries(marks);
}
