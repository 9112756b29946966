/** The names of a new message and of its arguments. */
import type { CatalogIndex } from "../../../../project/catalog-index.ts";
import type { Model } from "./models.ts";
import type { Insertion, Passage } from "./passages.ts";

const MAX_WORDS = 4;
const MAX_WORD_LENGTH = 20;

/** A library would take these for options of the call. */
const OPTION_NAME =
  /^(?:_|context|defaultValue|fallbackLng|formatParams|interpolation|joinArrays|keyPrefix|(?:key|ns)Separator|lngs?|ns|ordinal|postProcess|replace|return(?:Details|Objects)|smart_count|__proto__)$/;

/** No import can have these names, and a module with a `then` is taken for a promise. */
const KEYWORDS =
  "await break case catch class const continue default delete do else enum export extends false finally for function if import in interface let new null package private protected public return static super switch then this throw true try typeof var void while with yield";

/** A call may give something else each time. */
const isRepeatable = (code: string): boolean => !/\(|\+\+|--/.test(code);

/** Each expression's name. Those that give the same have the same. */
export function nameArguments(parts: Passage["parts"]): Map<Insertion, string> {
  const names = new Map<Insertion, string>();
  for (const part of parts.filter((part) => typeof part !== "string")) {
    const twin = [...names].find(([{ code }]) => code === part.code && isRepeatable(code));
    const own = /^[$#_]*([A-Za-z]\w*)$/.exec(part.name ?? "")?.[1] ?? "value";
    const name = OPTION_NAME.test(own) ? `${own}Value` : own;
    names.set(part, twin?.[1] ?? numbered(name, (one) => [...names.values()].includes(one)));
  }
  return names;
}

function numbered(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = name + number;
  return free;
}

export function hasTextsAsIds({ entriesIn, sourceLocale }: CatalogIndex): boolean {
  const ids = [...entriesIn(sourceLocale).keys()];
  return 2 * ids.filter((id) => /\s/.test(id)).length > ids.length;
}

/** The text's first words, joined as the catalog's ids join theirs. */
export function freeName(
  catalog: CatalogIndex,
  { idStart, isName }: Model,
  parts: Passage["parts"],
  isInUse: (name: string) => boolean,
): string {
  const text = parts.filter((part) => typeof part === "string").join(" ");
  const plain = text
    .normalize("NFKD")
    .replace(/['’]|\p{M}/gu, "")
    .toLowerCase();
  const found = plain.match(/[a-z][a-z\d]*/g) ?? ["message"];
  const words = found.slice(0, MAX_WORDS).map((word) => word.slice(0, MAX_WORD_LENGTH));
  const ids = [...catalog.ids()];
  const countOf = (pattern: RegExp): number => ids.filter((id) => pattern.test(id)).length;
  const capitalized = words.map((word, index) =>
    index > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word,
  );
  const styles = [
    { name: capitalized.join(""), count: countOf(/[a-z][A-Z][^.]*$/) },
    // An ending such as `_one` would make a plural form of it.
    {
      name: words.join("_").replace(/_(?=(?:zero|one|two|few|many|other|plural|interval)$)/, ""),
      count: countOf(/[a-z]_[a-z][^.]*$/),
    },
    { name: words.join("_").toUpperCase(), count: countOf(/(?:^|\.)[A-Z][A-Z_\d]+$/) },
    { name: words.join("-"), count: isName ? 0 : countOf(/-[^.]*$/) },
  ];
  const { name } = styles.reduce((best, style) => (style.count > best.count ? style : best));
  // Generated modules may ignore case.
  const taken = ids.map((id) => id.toLowerCase());
  return numbered(name, (one) => {
    const id = (idStart + one).toLowerCase();
    const isKeyword = isName && KEYWORDS.split(" ").includes(one);
    return isKeyword || isInUse(one) || taken.some((other) => other === id || other.startsWith(`${id}.`));
  });
}
