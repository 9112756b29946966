import { ɵparseMessage as parseSource, ɵtranslate as translate } from "@angular/localize";
import { Xliff1TranslationParser, Xliff2TranslationParser } from "@angular/localize/tools";
import { formatToParts } from "mf2kit";
import { placeholderOf } from "../../src/libraries/angular/markup.ts";

/** A file's translations and errors, as Angular's build reads them. A unit with no target gives its source. */
export function readWithAngular(xml) {
  for (const parser of [new Xliff1TranslationParser(), new Xliff2TranslationParser()]) {
    const { canParse, hint } = parser.analyze("messages.xlf", xml);
    if (!canParse) continue;
    const { translations, diagnostics } = parser.parse("messages.xlf", xml, hint);
    const errors = diagnostics.messages.filter(({ type }) => type === "error").map(({ message }) => message);
    return { translations, errors };
  }
  throw new Error(`Angular cannot read this:\n${xml}`);
}

/** What `$localize` gives if each placeholder's value is `«NAME»`. A plural or select is still to be resolved. */
export function localize(translation) {
  const names = translation.placeholderNames;
  const parts = [":@@id:", ...names.map((name) => `:${name}:`)];
  const source = Object.assign(parts, { raw: parts });
  const values = names.map((name) => `«${name}»`);
  const [texts, substitutions] = translate({ [parseSource(source, values).id]: translation }, source, values);
  return texts.map((text, index) => text + (substitutions[index] ?? "")).join("");
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };
const decode = (html) =>
  html.replace(/&(?:#(\d+)|(\w+));/g, (all, code, name) =>
    code ? String.fromCodePoint(code) : (ENTITIES[name] ?? all),
  );

/** The top-level blocks of a text in braces, and the text between them, by turns. */
function blocks(text) {
  const pieces = [""];
  let depth = 0;
  for (const char of text) {
    if (char === "{" ? depth++ === 0 : char === "}" && --depth === 0) pieces.push("");
    else pieces[pieces.length - 1] += char;
  }
  return pieces;
}

/** Chooses branches by the rules of Angular's renderer, which itself needs a DOM and a compiled template. */
export function resolveIcu(text, locale, args, inBranch = false) {
  if (!inBranch && !/\{\w+, (plural|select),/.test(text)) return text;
  const resolved = blocks(text).map((piece, index) => {
    if (index % 2 === 0) return inBranch ? decode(piece) : piece;
    const [, name, type, rest] = /^(\w+), (plural|select),(.*)$/s.exec(piece) ?? [];
    if (!name) return `«${piece}»`;
    const pieces = blocks(rest).map((one, at) => (at % 2 ? one : one.trim().replace(/^=/, "")));
    const branch = (key) => pieces[pieces.findIndex((one, at) => at % 2 === 0 && one === key) + 1 || -1];
    const category = type === "plural" ? new Intl.PluralRules(locale).select(args[name]) : "other";
    return resolveIcu(
      branch(`${args[name]}`) ?? branch(category) ?? branch("other") ?? "",
      locale,
      args,
      true,
    );
  });
  return resolved.join("");
}

/** Our output in the same notation. */
export function showWithMarkup(bundle, locale, selectors) {
  const names = JSON.stringify(bundle).matchAll(/"variable-reference","name":"([^"]*)"/g);
  const args = { ...Object.fromEntries(Array.from(names, ([, name]) => [name, `«${name}»`])), ...selectors };
  const TYPES = { open: "markup-start", close: "markup-end", standalone: "markup-standalone" };
  return formatToParts(structuredClone(bundle), locale, args, { bidiIsolation: "none" })
    .map((part) =>
      part.type === "markup" ? `«${placeholderOf({ type: TYPES[part.kind], name: part.name })}»` : part.value,
    )
    .join("");
}
