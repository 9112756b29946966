/** Generates i18next catalogs. Each string holds its locale and its key, so a wrong choice always shows. */
import fc from "fast-check";
import i18next21 from "i18next-21";

export const LANGUAGES =
  `ar be bg br bs ca cs cy da de el es et fa fi fil fr ga gd he hi hr hu hy id is it ja jv ka ko kw lt lv mk mt
  nl or pl pt pt-PT ro ru sk sl sr sv th tr uk vi zh`.split(/\s+/);
export const CONTEXTS = ["male", "female"];
export const COUNTS = [0, 1, 2, 3, 5, 8, 11, 20, 21, 30, 102];

const KEYS = ["a", "b", "c"];
const v3 = i18next21.createInstance();
v3.init({ compatibilityJSON: "v3" });

function suffixesOf(locale, version) {
  if (version === 3) return v3.services.pluralResolver.getSuffixes(locale);
  return new Intl.PluralRules(locale).resolvedOptions().pluralCategories.map((category) => `_${category}`);
}

/** How a string refers to a later key. v21 hands a nesting's options on to the next, so a string has one at most. */
const NESTINGS = [
  () => "",
  () => "",
  (key) => `$t(${key})`,
  (key) => `$t(app:${key})`,
  (key) => `$t(${key}, {"count": {{n}} })`,
  (key) => `$t(${key}, {'count': 2, 'who': '{{name}}'})`,
  (key) => `$t(${key}, {"context": "female"})`,
  (key, form) => `$t(${key}${form})`,
  () => "$t(common:ok)",
];

const shape = fc.record({
  isPlural: fc.boolean(),
  hasContexts: fc.constantFrom(false, false, true),
  hasBase: fc.boolean(),
  hasZero: fc.boolean(),
});
const dice = fc.array(fc.nat(99), { minLength: 31, maxLength: 31 });

/** With `hasGaps`, a translation lacks keys, has empty strings, and may choose where the source does not. */
export const catalogArbitrary = fc
  .record({
    version: fc.constantFrom(3, 4),
    locale: fc.noBias(fc.constantFrom(...LANGUAGES)),
    hasGaps: fc.boolean(),
    shapes: fc.array(shape, { minLength: 2 * KEYS.length, maxLength: 2 * KEYS.length }),
    dice: fc.noBias(dice),
  })
  .map(({ version, locale, hasGaps, shapes, dice }) => {
    let rolls = 0;
    const roll = () => dice[rolls++ % dice.length];
    const stringsIn = (language, isSource) => {
      const strings = {};
      for (const [index, key] of KEYS.entries()) {
        const { isPlural, hasContexts, hasBase, hasZero } =
          shapes[hasGaps && !isSource ? index + KEYS.length : index];
        const extra = [hasBase ? "" : [], hasZero && version === 4 ? "_zero" : []].flat();
        const suffixes = isPlural ? new Set([...suffixesOf(language, version), ...extra]) : [""];
        const next = KEYS[index + 1];
        const form = shapes[index + 1]?.isPlural ? suffixesOf("en", version).at(-1) : "";
        const nesting = next ? NESTINGS[roll() % NESTINGS.length](next, form) : "{{who}}";
        for (const context of hasContexts ? ["", "_male", "_female"] : [""]) {
          for (const suffix of suffixes) {
            const gap = hasGaps && !isSource ? roll() : 99;
            const count = suffix !== "" || roll() < 50 ? "{{count}}" : "";
            const name = key + context + suffix;
            if (gap >= 25) strings[name] = `[${language}:${name} ${count} ${roll() < 70 ? nesting : ""}]`;
            else if (gap < 2) strings[name] = "";
          }
        }
      }
      return JSON.stringify(strings);
    };
    const files = {
      "en/app.json": stringsIn("en", true),
      "en/common.json": '{"ok": "OK"}',
      [`${locale}/app.json`]: stringsIn(locale, false),
      [`${locale}/common.json`]: `{"ok": "OK in ${locale}"}`,
    };
    return { version, locale, hasGaps, files };
  });
