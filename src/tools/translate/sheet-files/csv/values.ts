/** Which texts a spreadsheet program may turn into a value. That depends on its language, so this errs towards yes. */

const LANGUAGES = "cs da de el en es fi fr hu it nb nl pl pt ro ru sv tr uk".split(" ");

const BOOLEANS = new Set(
  `true false wahr falsch vrai faux verdadero falso vero verdadeiro waar onwaar sant falskt sand falsk sann usann tosi
  epätosi prawda fałsz pravda nepravda igaz hamis doğru yanlış истина ложь істина хибність`.split(/\s+/),
);

/** The letters of exponents, times, dates and currencies. They count after a digit, so that the id `p1` stays bare. */
const UNITS = new Set(
  "e t z a p am pm de chf eur usd ft kč kr lei zł г р руб грн 年 月 日 時 时 分 秒 년 월 일".split(" "),
);
const CURRENCY_PREFIX = /^\s*(?:[A-Z]{1,2}\$|(?:CHF|EUR|USD|kr\.?)\s)/;
/** A placeholder's braces, and an apostrophe other than that of the Swiss `1'000`. */
const IN_NO_VALUE = /[{}]|'(?!\d)/;
const ERROR = /^#(?:N\/A|[A-Z/0]+[!?])$/i;
/** Longer than any date, and than `verdadeiro`. */
const MAX_WORDED_LENGTH = 40;

let monthNames: Set<string> | undefined;

export function looksLikeValue(text: string): boolean {
  if (text.length > MAX_WORDED_LENGTH) return /^[\p{Nd}\s.,]+$/u.test(text);
  if (ERROR.test(text) || BOOLEANS.has(text.trim().toLowerCase())) return true;
  const amount = text.replace(CURRENCY_PREFIX, "").toLowerCase();
  const firstDigit = amount.search(/\p{Nd}/u);
  if (firstDigit < 0 || IN_NO_VALUE.test(amount)) return false;
  // The first word decides most texts.
  const firstWord = /\p{L}+/u.exec(amount);
  const isPartOfValue = ({ 0: word, index }: RegExpExecArray): boolean =>
    (index > firstDigit && UNITS.has(word)) || isMonth(word);
  return !firstWord || (isPartOfValue(firstWord) && [...amount.matchAll(/\p{L}+/gu)].every(isPartOfValue));
}

function isMonth(word: string): boolean {
  monthNames ??= new Set(LANGUAGES.flatMap(monthNamesIn));
  return monthNames.has(word);
}

/** In full, and cut to three and four letters, as programs shorten them. */
function monthNamesIn(language: string): string[] {
  const { format } = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
  const names = Array.from({ length: 12 }, (_, month) => format(Date.UTC(2000, month)).toLowerCase());
  return names.flatMap((name) => [name, name.slice(0, 3), name.slice(0, 4)]);
}
