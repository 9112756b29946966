import { pluginSettingsFor } from "../icu-plugin/signs.ts";
import { type App, mayBeFor, type SampledFile, type Signs, stringAt } from "../signs.ts";
import type { TranslocoSettings } from "./settings.ts";

const OWNERS = ["@jsverse", "@ngneat"];
const PACKAGES = OWNERS.map((owner) => `${owner}/transloco`);
const PLUGINS = OWNERS.map((owner) => `${owner}/transloco-messageformat`);

export const signs: Signs = {
  packages: [...PACKAGES, ...PLUGINS],
  setup: {
    mentions:
      /\b(provideTransloco(Config|Messageformat)?|translocoConfig|TRANSLOCO_CONFIG|TranslocoMessageFormatModule)\b|\bscope\s*:[^{}]*\balias\s*:|\balias\s*:[^{}]*\bscope\s*:/,
    calls: ["translocoConfig", "provideTranslocoConfig", "provideTranslocoMessageformat"],
    keys: ["availableLangs", "defaultLang", "reRenderOnLangChange", "strictPluralKeys", "alias"],
    localeKeys: ["fallbackLang", "defaultLang"],
  },
  settingsFile: /(^|\/)transloco\.config\.[cm]?[jt]s$/,
  readSettingsFile: (text) => ({ isInUse: true, catalogPath: stringAt("rootTranslationsPath", text) }),
  claims: (samples, app) =>
    mayBeFor(samples, app, PACKAGES) && Object.keys(settingsOf(samples, app)).length > 0,
  namespaceOf,
  settingsFor: async (samples, app) => {
    const allowsEmpty = app.option("missingHandler", "allowEmpty")?.value === true;
    const settings = { ...settingsOf(samples, app), ...(allowsEmpty && { allowEmpty: true }) };
    return Object.keys(settings).length > 0 ? settings : undefined;
  },
};

function settingsOf(samples: SampledFile[], app: App): TranslocoSettings {
  return { ...marksOf(app), ...pluginSettingsFor(samples, app, PLUGINS) };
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

/** A scope's keys follow its alias, or else its name in camel case. */
function namespaceOf(scope: string, app: App): string {
  const provided = app
    .setups()
    .map((setup) => setup.members())
    .find((members) => members.get("scope")?.value === scope && members.has("alias"));
  const alias = (provided?.get("alias") ?? app.option("scopeMapping", scope))?.value;
  if (typeof alias === "string") return alias;
  if (app.option("scopes", "keepCasing")?.value === true) return scope;
  const capitalized = scope.replace(/\b\w/g, (letter, index) =>
    index === 0 ? letter.toLowerCase() : letter.toUpperCase(),
  );
  return capitalized.replace(/[\s_/-]/g, "");
}
