/**
 * A model of gen-l10n and of Dart's `Intl.pluralLogic`, written after their sources, since tests cannot count on Dart.
 * It shares no code with the parser: it makes tokens first, as gen-l10n does, and shows a message without flattening it.
 */

const WORD = /\s+|\d+|[,=:{}]|[\w|]+/y;
const CASES = { 0: "zero", 1: "one", 2: "two" };
const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

function tokenize(source, useEscaping) {
  const text = useEscaping ? /'[^']*'|[^{}']+|[{}]/y : /[^{}]+|[{}]/y;
  const tokens = [];
  let inText = true;
  for (let at = 0; at < source.length; ) {
    const pattern = inText ? text : WORD;
    pattern.lastIndex = at;
    const [found] = pattern.exec(source) ?? [];
    if (!found) throw new Error(`No token at ${at}.`);
    if (found === "{" || found === "}") {
      tokens.push({ word: found });
      inText = !inText;
    } else if (!inText) {
      if (found.trim()) tokens.push({ word: found });
    } else if (!useEscaping || found[0] !== "'") tokens.push({ text: found });
    else if (found === "''") tokens.push({ text: "'" });
    else tokens.push({ text: found.slice(at > 1 && source[at - 1] === "'" ? 0 : 1, -1) });
    at += found.length;
  }
  return tokens;
}

/** Throws where gen-l10n does. */
export function parseInFlutter(source, useEscaping = false) {
  const tokens = tokenize(source, useEscaping).reverse();
  const uses = new Map();
  const next = (pattern) => {
    const { word } = tokens.pop() ?? {};
    if (word === undefined || !pattern.test(word)) throw new Error(`Expected ${pattern}.`);
    return word;
  };
  const sees = (word) => tokens.at(-1)?.word === word;
  const pluralKey = () =>
    sees("=") ? next(/=/) && CASES[next(/^[012]$/)] : next(new RegExp(`^(${CATEGORIES.join("|")})$`));

  const argument = () => {
    next(/\{/);
    const name = next(/^[A-Za-z_|]/);
    if (next(/[,}]/) === "}") return { name };
    const type = next(/^(plural|select|date|time)$/).replace("time", "date");
    if ((uses.get(name) ?? type) !== type) throw new Error(`${name} has two types.`);
    uses.set(name, type);
    next(/,/);
    if (type === "date") {
      const [, , format] = [/:/, /:/, /^(yMd|yMMMd|jm|Hms|yQQQ)$/, /\}/].map(next);
      return { name, type, format };
    }
    const cases = new Map();
    while (!sees("}")) {
      const key = type === "plural" ? pluralKey() : next(/^(?!(plural|select|date|time)$)[\w|]/);
      next(/\{/);
      cases.set(key, body());
      next(/\}/);
    }
    next(/\}/);
    if (!cases.has("other")) throw new Error("No other.");
    return { name, type, cases };
  };
  const body = () => {
    const nodes = [];
    while (tokens.length > 0 && !sees("}")) nodes.push(sees("{") ? argument() : tokens.pop());
    return nodes;
  };
  const nodes = body();
  if (tokens.length > 0) throw new Error("A stray brace.");
  return nodes;
}

const rules = {};

function pluralLogic(cases, count, locale) {
  rules[locale] ??= new Intl.PluralRules(locale);
  const category = rules[locale].select(count);
  const standIn = category === "two" ? "few" : "other";
  return cases.get(CASES[count]) ?? cases.get(category) ?? cases.get(standIn) ?? cases.get("other");
}

/** For messages with no formats. */
export function showInFlutter(source, locale, args, useEscaping = false) {
  const show = (nodes) =>
    nodes
      .map(({ text, name, type, cases }) => {
        if (type === "plural") return show(pluralLogic(cases, args[name], locale));
        return type === "select"
          ? show(cases.get(args[name]) ?? cases.get("other"))
          : (text ?? `${args[name]}`);
      })
      .join("");
  return show(parseInFlutter(source, useEscaping));
}

export const FLUTTER_PIECES = [
  ..."{}<>'#, a=:1",
  ...[
    "{n}",
    "''",
    "'{'",
    "{n, plural, ",
    "{g, select, ",
    "one{",
    "=1{",
    "=0{",
    "few{",
    "other{x}}",
    "{d, date, ::yMd}",
  ],
];
