import { pluginSettingsFor } from "../icu-plugin/signs.ts";
import { type App, dependsOn, type SampledFile, type Signs, stringAt } from "../signs.ts";
import type { TranslocoSettings } from "./settings.ts";

const OWNERS = ["@jsverse", "@ngneat"];
const PACKAGES = OWNERS.map((owner) => `${owner}/transloco`);

export const signs: Signs = {
  packages: PACKAGES,
  setup: {
    mentions:
      /\b(provideTransloco(Config|Messageformat)?|translocoConfig|TRANSLOCO_CONFIG|TranslocoMessageFormatModule)\b/,
    calls: ["translocoConfig", "provideTranslocoConfig", "provideTranslocoMessageformat"],
    keys: ["availableLangs", "defaultLang", "reRenderOnLangChange", "strictPluralKeys"],
    localeKeys: ["fallbackLang", "defaultLang"],
  },
  settingsFile: /(^|\/)transloco\.config\.[cm]?[jt]s$/,
  readSettingsFile: (text) => ({ isInUse: true, catalogPath: stringAt("rootTranslationsPath", text) }),
  claims: (samples, app) => dependsOn(app, PACKAGES) && Object.keys(settingsOf(samples, app)).length > 0,
  settingsFor: async (samples, app) => {
    const settings = settingsOf(samples, app);
    return Object.keys(settings).length > 0 ? settings : undefined;
  },
};

function settingsOf(samples: SampledFile[], app: App): TranslocoSettings {
  const plugins = OWNERS.map((owner) => `${owner}/transloco-messageformat`);
  return { ...marksOf(app), ...pluginSettingsFor(samples, app, plugins) };
}

/** The app's marks are parts of a regular expression. */
function marksOf(app: App): TranslocoSettings {
  if (!app.option("interpolation")) return {};
  const [prefix, suffix] = ["0", "1"].map((index) => {
    const value = app.option("interpolation", index)?.value;
    return typeof value === "string" ? value.replace(/\\(\W)/g, "$1") : "";
  });
  if (prefix && suffix) return prefix === "{{" && suffix === "}}" ? {} : { prefix, suffix };
  app.ask(
    `The app computes Transloco's "interpolation". If that is not {{ and }}, set "prefix" and "suffix" in "syntaxOptions".`,
  );
  return {};
}
