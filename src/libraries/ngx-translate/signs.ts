import { pluginSettingsFor } from "../icu-plugin/signs.ts";
import { type App, dependsOn, type SampledFile, type Signs } from "../signs.ts";
import type { NgxTranslateSettings } from "./settings.ts";

const PLUGIN = ["ngx-translate-messageformat-compiler"];
const PACKAGES = ["@ngx-translate/core", "@codeandweb/ngx-translate"];

export const signs: Signs = {
  packages: PACKAGES,
  setup: {
    mentions: /\bTranslateModule\s*\.\s*forRoot\b|\bprovideTranslateService\b|\bMESSAGE_FORMAT_CONFIG\b/,
    calls: ["forRoot", "provideTranslateService"],
    keys: ["strictPluralKeys", "fallbackPrefix", "biDiSupport"],
    localeKeys: ["fallbackLang", "defaultLanguage"],
  },
  claims: (samples, app) => dependsOn(app, PACKAGES) && settingsOf(samples, app).messageformat === true,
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
  return {
    ...pluginSettingsFor(samples, app, PLUGIN),
    ...(typeof fallbackPrefix === "string" && fallbackPrefix !== "" && { fallbackPrefix }),
  };
}
