/** Writes `findLocale`. The modules import no package, so what `format` would choose is worked out here and kept as a table. */
import { OTHER_LANGUAGES, relatedRegions } from "../registry/locale-parents.ts";
import { MODIFIERS, POSIX_NAME } from "../registry/posix-locale.ts";
import { type Place, placeOf, servingLocales } from "../registry/serving-locales.ts";
import { literal } from "./argument-types.ts";

/** The runtime's function of this name. A property test holds the two together. */
const TO_LANGUAGE_TAG = `// A POSIX name such as sr_RS.UTF-8@latin is sr-Latn-RS.
function toLanguageTag(name) {
  const [, language = name, region = "", modifier = ""] = ${POSIX_NAME}.exec(name) ?? [];
  const known = new Map(${literal([...MODIFIERS])});
  const fitsVariant = /^(.{5,8})?$/.test(modifier);
  const other = /^[A-Z][a-z]{3}$/.test(modifier)
    ? { script: modifier }
    : { variant: fitsVariant ? modifier : \`x\${modifier.replace(/.{1,8}/g, "-$&")}\` };
  const { script, variant } = known.get(modifier) ?? other;
  return [language, script, region.slice(1), variant].filter(Boolean).join("-").replaceAll("_", "-");
}
`;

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
${TO_LANGUAGE_TAG}
// Spells out the tag's script, and shortens the tag until a locale serves it.
function findLocale(tag) {
  if (locales.includes(tag)) return tag;
  let parsed;
  try {
    parsed = new Intl.Locale(toLanguageTag(tag));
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

export const listOf = (items: string[]): string =>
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
