import { idOf } from "../../ast/entries.ts";
import type { App, SampledFile, Signs } from "../signs.ts";
import { dialectOf, type I18nextSettings, USUAL_CONTEXTS } from "./settings.ts";

export const signs: Signs = {
  packages: ["i18next", "react-i18next", "next-i18next", "i18next-vue", "angular-i18next", "remix-i18next"],
  setup: {
    mentions: /\b(fallbackLng|defaultNS|interpolation|compatibilityJSON)\b/,
    keys: ["fallbackLng", "defaultNS", "interpolation", "compatibilityJSON"],
    localeKeys: ["fallbackLng"],
  },
  claims: (samples, app) => uses(samples, textOf(app, "interpolation", "prefix")),
  settingsFor,
};

/** The first version whose plural keys are `k_one` and `k_other`. */
const FIRST_WITH_V4 = 21;

async function settingsFor(samples: SampledFile[], app: App): Promise<I18nextSettings> {
  const { detectVersion } = await import("./settle.ts");
  const [prefix, suffix] = [textOf(app, "interpolation", "prefix"), textOf(app, "interpolation", "suffix")];
  const defaultNS = textOf(app, "defaultNS");
  const source = samples.map(({ locale, entries }) => ({ locale, namespace: undefined, entries }));
  const ids = new Set(source.flatMap(({ entries }) => entries.map(({ path }) => idOf(undefined, path))));
  const hasV4Keys = [...ids].some((id) => id.endsWith("_other") && ids.has(id.replace(/other$/, "one")));
  const contexts = USUAL_CONTEXTS.filter((context) => isContext(context, ids));
  return {
    version: !hasV4Keys && tellsOfV3(app) ? 3 : detectVersion(source, dialectOf({ prefix, suffix })),
    ...(contexts.length > 0 && { contexts }),
    ...(defaultNS !== undefined && defaultNS !== "translation" && { defaultNS }),
    ...(uses(samples, prefix) && { prefix, suffix }),
  };
}

function textOf(app: App, ...keys: string[]): string | undefined {
  const value = app.option(...keys)?.value;
  return typeof value === "string" ? value : undefined;
}

function tellsOfV3(app: App): boolean {
  const major = app.versionOf("i18next")?.major ?? FIRST_WITH_V4;
  return major < FIRST_WITH_V4 || textOf(app, "compatibilityJSON") === "v3";
}

function uses(samples: SampledFile[], prefix: string | undefined): boolean {
  return (
    prefix !== undefined && samples.some(({ entries }) => entries.some(({ value }) => value.includes(prefix)))
  );
}

/** `gender_male` is a key of its own, unless `gender` is there too. Even that may be chance, but hardly twice. */
function isContext(context: string, ids: ReadonlySet<string>): boolean {
  const ending = `_${context}`;
  return [...ids].filter((id) => id.endsWith(ending) && ids.has(id.slice(0, -ending.length))).length > 1;
}
