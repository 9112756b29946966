/** Which locale serves which. `format`, `compile`, `loadMessages` and `negotiateLocale` all take it from here. */
import { remember } from "./cache.ts";
import { parseLocale } from "./locale.ts";
import { OTHER_LANGUAGES, regionWithAncestors } from "./locale-parents.ts";

/** A locale's place in CLDR's tree. */
export interface Place {
  tag: string;
  canonical: string;
  /** The canonical tag with its script spelled out: `zh-Hant-TW` for `zh_TW`. Two tags that share it are twins. */
  name: string;
  language: string;
  /** Its language and script. */
  root: string;
  /** The steps from the root down to it: `["001", "150", "AT"]` for `en-AT`. */
  steps: string[];
  likelyRegion?: string;
  spellsScript: boolean;
}

/** The offered locales that can serve a tag, best first. */
export function servingLocales<Tag extends string>(tag: string, offered: readonly Tag[]): Tag[] {
  const exact = offered.filter((locale) => locale === tag);
  const wanted = placeOf(tag);
  if (!wanted) return exact;
  const places = [...new Set(offered)].flatMap((locale) => placeOf(locale) ?? []);
  const inOtherLanguages = (OTHER_LANGUAGES[wanted.root] ?? []).flatMap((other) => placeOf(other) ?? []);
  const relatives = [wanted, ...inOtherLanguages].flatMap((place) => relativesOf(place, places));
  const withTwins = [...new Set(relatives)].flatMap((relative) => [
    ...places.filter(
      ({ name, spellsScript }) => name === relative.name && spellsScript === wanted.spellsScript,
    ),
    relative,
  ]);
  // A plain language serves its other scripts too, as zh does zh-TW.
  const plain = places.filter((place) => place.canonical === wanted.language);
  return [...new Set([...exact, ...[...withTwins, ...plain].map((place) => place.tag as Tag)])];
}

/** The places in the same language and script, best first. One may come up more than once. */
function relativesOf(wanted: Place, places: Place[]): Place[] {
  const sharedSteps = ({ steps }: Place): number => {
    const fork = steps.findIndex((step, index) => step !== wanted.steps[index]);
    return fork < 0 ? steps.length : fork;
  };
  const family = places.filter(({ root }) => root === wanted.root);
  const inRegion = (region?: string): Place[] => family.filter(({ likelyRegion }) => likelyRegion === region);
  // Of those equally near, the language's main region goes first. That of international English is Britain.
  const mainFirst = [...inRegion(parseLocale(wanted.root)?.likely.region), ...inRegion("GB"), ...family];
  const nearestFirst = mainFirst.sort((a, b) => sharedSteps(b) - sharedSteps(a));
  const ancestors = nearestFirst.filter((place) => sharedSteps(place) === place.steps.length);
  return [...ancestors, ...inRegion(wanted.likelyRegion), ...nearestFirst];
}

const placesByTag = new Map<string, Place | undefined>();

/** Gives nothing for what is no tag. */
export const placeOf = (tag: string): Place | undefined =>
  placesByTag.get(tag) ?? remember(placesByTag, tag, findPlace(tag));

function findPlace(tag: string): Place | undefined {
  const locale = parseLocale(tag);
  if (!locale) return undefined;
  const canonical = `${locale.canonical}`;
  const { script, region } = locale.canonical;
  const [language = "", ...subtags] = canonical.split("-");
  const afterScript = subtags.slice(script ? 1 : 0);
  // Zzzz is the code for an unknown script.
  const root = `${language}-${locale.likely.script ?? "Zzzz"}`;
  return {
    tag,
    canonical,
    name: [root, ...afterScript].join("-"),
    language,
    root,
    steps: region ? [...regionWithAncestors(root, region), ...afterScript.slice(1)] : afterScript,
    likelyRegion: locale.likely.region,
    spellsScript: Boolean(script),
  };
}
