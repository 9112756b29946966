import { pluginSettingsFor } from "../icu-plugin/signs.ts";
import { type App, mayBeFor, type SampledFile, type Signs } from "../signs.ts";
import type { NgxTranslateSettings } from "./settings.ts";

const PLUGIN = ["ngx-translate-messageformat-compiler"];
const PACKAGES = ["@ngx-translate/core", "@codeandweb/ngx-translate"];

export const signs: Signs = {
  packages: [...PACKAGES, ...PLUGIN],
  setup: {
    mentions: /\bTranslateModule\s*\.\s*forRoot\b|\bprovideTranslateService\b|\bMESSAGE_FORMAT_CONFIG\b/,
    calls: ["forRoot", "provideTranslateService"],
    keys: ["strictPluralKeys", "fallbackPrefix", "biDiSupport"],
    localeKeys: ["fallbackLang", "defaultLanguage"],
  },
  claims: (samples, app) =>
    mayBeFor(samples, app, PACKAGES) && settingsOf(samples, app).messageformat !== undefined,
  settingsFor: async (samples, app) => {
    const settings = settingsOf(samples, app);
    if (app.option("parser")) {
      app.ask(
        `The app has a parser of its own. If its placeholders are not {{name}}, set "prefix" and "suffix" in "syntaxOptions".`,
      );
    }
    return settings.messageformat ? settings : undefined;
  },
};

function settingsOf(samples: SampledFile[], app: App): NgxTranslateSettings {
  const fallbackPrefix = app.option("fallbackPrefix")?.value;
  const plugin = pluginSettingsFor(samples, app, PLUGIN);
  const count = (pattern: RegExp): number =>
    samples.flatMap(({ entries }) => entries).filter(({ value }) => pattern.test(value)).length;
  // The plugin shows the outer braces of `{{name}}`, so an app that has mostly these keeps them from it.
  const isMixed = plugin.messageformat && count(/^[^{]*\{\{\s?[\w.]+\s?\}\}/) > count(/^[^{]*\{\s*\w+\s*\}/);
  return {
    ...plugin,
    ...(isMixed && { messageformat: "where-needed" }),
    ...(typeof fallbackPrefix === "string" && fallbackPrefix !== "" && { fallbackPrefix }),
  };
}
