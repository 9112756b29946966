/** Writes `locales.js`. It imports nothing, so what `format` would choose is worked out here and kept as a table. */
import { OTHER_LANGUAGES, relatedRegions } from "../registry/locale-parents.ts";
import { type Place, placeOf, servingLocales } from "../registry/serving-locales.ts";
import { literal } from "./argument-types.ts";

/** The second overload is the one that `Parameters` and inference see. */
export const LOAD_MESSAGES_TYPES = `/** Loads the bundles of the locale that is nearest to a tag, else those of the source locale. */
export declare function loadMessages(locale: string): Promise<Messages>;
/** Loads one locale's bundles, for \`createTranslator\`. */
export declare function loadMessages(locale: Locale): Promise<Messages>;

/** Brings a locale's texts for \`functions.js\`. It resolves at once, unless \`mf2kit/vite\` has split them off. */
export declare function loadLocale(locale: string): Promise<void>;
`;

export function localesModule(locales: readonly string[], sourceLocale: string): string {
  const loaders = locales.map(
    (locale) => `[${literal(locale)}, () => import(${literal(`./locales/${locale}.js`)})]`,
  );
  return `export const sourceLocale = ${literal(sourceLocale)};
export const locales = ${literal(locales)};

const loaders = /* @__PURE__ */ new Map(${listOf(loaders)});

${findLocaleCode(locales)}
export async function loadMessages(locale) {
  return (await loaders.get(findLocale(locale))()).default;
}

// The functions hold every locale's texts, so there is nothing to load. mf2kit/vite replaces this in a client build.
export async function loadLocale() {}
`;
}

/** The function `findLocale(tag)`, with its tables. It needs `locales` and `sourceLocale` in scope. */
export function findLocaleCode(locales: readonly string[]): string {
  const places = locales.flatMap((locale) => placeOf(locale) ?? []);
  const table = findExceptions(locales, places);
  const rows = [...new Set(table.values())].map((locale) => {
    const tags = [...table.keys()].filter((tag) => table.get(tag) === locale);
    return `{ locale: ${literal(locale)}, tags: ${literal(tags)} }`;
  });
  const twins = findTwins(places);
  const twinsCode = `\n// Locales that are also there without their script, for tags that have none.\nconst twins = /* @__PURE__ */ new Map(${listOf(twins)});\n`;
  return `// The tags that a locale serves besides those that begin with its own.
const served = ${listOf(rows)};
${twins.length > 0 ? twinsCode : ""}
// Spells out the tag's script, and shortens the tag until a locale serves it.
function findLocale(tag) {
  if (locales.includes(tag)) return tag;
  let parsed;
  try {
    parsed = new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    return sourceLocale;
  }
  const subtags = parsed.toString().split("-");
  subtags.splice(1, parsed.script ? 1 : 0, parsed.maximize().script ?? "Zzzz");
  for (; subtags.length > 0; subtags.pop()) {
    const name = subtags.join("-");
    const found = served.find(({ tags }) => tags.includes(name))?.locale ?? locales.find((locale) => locale === name);
    if (found) return ${twins.length > 0 ? "parsed.script ? found : (twins.get(found) ?? found)" : "found"};
  }
  return sourceLocale;
}
`;
}

const listOf = (items: string[]): string =>
  items.length > 0 ? `[\n${items.map((item) => `  ${item},\n`).join("")}]` : "[]";

/** The locale of each tag for which shortening alone would not find it. */
function findExceptions(locales: readonly string[], places: Place[]): Map<string, string> {
  const table = new Map<string, string>();
  const lookUp = (name: string): string | undefined => {
    if (name === "") return undefined;
    return (
      table.get(name) ?? (locales.includes(name) ? name : lookUp(name.split("-").slice(0, -1).join("-")))
    );
  };
  // A plain language serves every script, under whatever spelling the catalog has for it.
  for (const { tag, canonical, language } of places) {
    if (canonical === language && !lookUp(language)) table.set(language, tag);
  }
  for (const name of namesThatMatter(places)) {
    const [best] = servingLocales(name, locales);
    if (best !== undefined && best !== lookUp(name)) table.set(name, best);
  }
  return table;
}

/** Any other tag is served as its next shorter one is. The shortest come first. */
function namesThatMatter(places: Place[]): string[] {
  const names = places.flatMap(({ root, name, likelyRegion }) => {
    const regions = [...relatedRegions(root), ...(likelyRegion ? [likelyRegion] : [])];
    return [root, name, ...regions.map((region) => `${root}-${region}`)];
  });
  return [...new Set([...Object.keys(OTHER_LANGUAGES), ...names])].sort((a, b) => a.length - b.length);
}

function findTwins(places: Place[]): string[] {
  return places.flatMap(({ tag, name, spellsScript }) => {
    const twin = spellsScript && places.find((other) => other.name === name && !other.spellsScript);
    return twin ? `[${literal(tag)}, ${literal(twin.tag)}]` : [];
  });
}
