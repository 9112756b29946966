/**
 * The plural rules of i18next's JSON v3. They are gettext's, and older than CLDR's, from which they differ in
 * places. A language with two forms has `k` and `k_plural`. Any other numbers its forms from `k_0`.
 */

/** A test for each form but the last. A count takes the first form whose test it passes. */
type FormTests = ((n: number) => boolean)[];

interface Rule {
  languages: string;
  tests: FormTests;
  /** The forms' suffixes, where they are not the usual ones. */
  suffixes?: string[];
}

const is =
  (...numbers: number[]) =>
  (n: number): boolean =>
    numbers.includes(n);
const within = (n: number, least: number, most: number): boolean => n >= least && n <= most;
const isTeen = (n: number): boolean => n % 100 >= 10 && n % 100 < 20;
const endsInOne = (n: number): boolean => n % 10 === 1 && !isTeen(n);
const endsInTwoToFour = (n: number): boolean => within(n % 10, 2, 4) && !isTeen(n);

const RULES: Rule[] = [
  { languages: "ay bo cgg fa ht id ja jbo ka km ko ky lo ms sah su th tt ug vi wo zh", tests: [] },
  {
    languages: `af an ast az bg bn ca da de dev el en eo es et eu fi fo fur fy gl gu ha hi hu hy ia it kk kn ku lb mai
      ml mn mr nah nap nb ne nl nn no nso pa pap pms ps pt-PT rm sco se si so son sq sv sw ta te tk ur yo`,
    tests: [is(1)],
  },
  { languages: "ach ak am arn br fil gun ln mfe mg mi oc pt tg ti tl tr uz wa", tests: [(n) => n <= 1] },
  { languages: "fr", tests: [(n) => n < 2] },
  { languages: "is mk", tests: [endsInOne] },
  { languages: "jv", tests: [is(0)], suffixes: ["_0", "_1"] },
  { languages: "or", tests: [is(1)], suffixes: ["_0", "_1"] },
  { languages: "be bs cnr dz hr ru sr uk", tests: [endsInOne, endsInTwoToFour] },
  { languages: "cs sk", tests: [is(1), (n) => within(n, 2, 4)] },
  { languages: "csb pl", tests: [is(1), endsInTwoToFour] },
  { languages: "lt", tests: [endsInOne, (n) => n % 10 >= 2 && !isTeen(n)] },
  { languages: "lv", tests: [endsInOne, (n) => n !== 0] },
  { languages: "mnk", tests: [is(0), is(1)] },
  { languages: "ro", tests: [is(1), (n) => n === 0 || (n % 100 > 0 && n % 100 < 20)] },
  { languages: "cy", tests: [is(1), is(2), (n) => n !== 8 && n !== 11] },
  { languages: "gd", tests: [is(1, 11), is(2, 12), (n) => n > 2 && n < 20] },
  { languages: "he iw", tests: [is(1), is(2), (n) => n > 10 && n % 10 === 0] },
  { languages: "kw", tests: [is(1), is(2), is(3)] },
  {
    languages: "mt",
    tests: [is(1), (n) => n === 0 || (n % 100 > 1 && n % 100 < 11), (n) => n % 100 > 10 && n % 100 < 20],
  },
  {
    languages: "sl",
    tests: [(n) => n % 100 === 1, (n) => n % 100 === 2, (n) => n % 100 === 3 || n % 100 === 4],
    suffixes: ["_1", "_2", "_3", "_0"],
  },
  { languages: "ga", tests: [is(1), is(2), (n) => n < 7, (n) => n < 11] },
  { languages: "ar", tests: [is(0), is(1), is(2), (n) => within(n % 100, 3, 10), (n) => n % 100 >= 11] },
];

interface V3Rule {
  suffixes: string[];
  suffixOf(count: number): string;
}

/** For a language that it has no rule for, i18next reads only the key with no suffix. */
const NO_RULE: Rule = { languages: "", tests: [], suffixes: [""] };

export function v3RuleOf(locale: string, separator = "_"): V3Rule {
  const ruleFor = (tag: string | undefined): Rule | undefined =>
    RULES.find(({ languages }) => languages.split(/\s+/).some((language) => language === tag));
  const { tests, suffixes: usual = usualSuffixes(tests.length + 1) } =
    ruleFor(locale) ?? ruleFor(locale.split("-")[0]) ?? NO_RULE;
  const suffixes = usual.map((suffix) => suffix && separator + suffix.slice(1));
  return {
    suffixes: suffixes.toSorted(),
    suffixOf(count) {
      const index = tests.findIndex((passes) => passes(Math.abs(count)));
      return suffixes[index < 0 ? tests.length : index] as string;
    },
  };
}

function usualSuffixes(forms: number): string[] {
  return forms === 2 ? ["", "_plural"] : Array.from({ length: forms }, (_, index) => `_${index}`);
}
