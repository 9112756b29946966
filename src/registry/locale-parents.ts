/** CLDR 48's `parentLocales`, less those that follow from a tag's script. A test compares them with `cldr-core`. */

/** For each language, the regions whose locale is the parent of others, with those others. */
const CHILDREN: Record<string, Record<string, string>> = {
  "en-Latn": {
    "001":
      "150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GS GY HK ID IE IL IM IN IO " +
      "JE JM KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NR NU NZ PG PK PN PW RW SB SC SD SG SH SL SS " +
      "SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW",
    150: "AT BE CH CZ DE DK EE ES FI FR GE HU IT LT LV NL NO PL PT RO SE SI SK UA",
  },
  "es-Latn": { 419: "AR BO BR BZ CL CO CR CU DO EC GT HN JP MX NI PA PE PR PY SV US UY VE" },
  "pt-Latn": { PT: "AO CH CV FR GQ GW LU MO MZ ST TL" },
  "zh-Hant": { HK: "MO" },
};

/** Parents in another language. Norwegian is also served by its two children, Bokmål first. */
export const OTHER_LANGUAGES: Record<string, string[]> = {
  "hi-Latn": ["en-IN"],
  "ht-Latn": ["fr-HT"],
  "nb-Latn": ["no"],
  "nn-Latn": ["no"],
  "no-Latn": ["nb", "nn"],
};

/**
 * A region behind its ancestors: `["001", "150", "AT"]` for Austria in English.
 *
 * @param root A language with its script.
 */
export function regionWithAncestors(root: string, region: string): string[] {
  const family = Object.entries(CHILDREN[root] ?? {}).find(([, children]) =>
    children.split(" ").includes(region),
  );
  return family ? [...regionWithAncestors(root, family[0]), region] : [region];
}

/** The regions that have a parent or a child in a language. */
export function relatedRegions(root: string): string[] {
  return Object.entries(CHILDREN[root] ?? {}).flatMap(([parent, children]) => [
    parent,
    ...children.split(" "),
  ]);
}
