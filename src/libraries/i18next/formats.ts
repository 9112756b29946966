/** The formats of a placeholder such as `{{price, currency(EUR)}}`. */
import { fingerprint } from "../../ast/fingerprint.ts";
import { isIdentifier } from "../../ast/names.ts";
import type { FunctionReference } from "../../ast/nodes.ts";
import { REFERENCE } from "../../ast/references.ts";
import { call, type Literals, literalsOf, sameLiterals } from "../../meaning/annotations.ts";
import { DEFAULT_DATE, fromIntl, toIntl } from "../../meaning/intl-options.ts";

/** Cuts a chain of formats at the commas outside parentheses. */
export function splitFormats(chain: string): string[] {
  return (chain.match(/(?:\([^()]*\)|[^,])+/g) ?? []).map((format) => format.trim());
}

/** The function for one format, unless it has no form that a function could have, as `DD/MM/YYYY` has not. */
export function readFormat(format: string): FunctionReference | undefined {
  const [, head = "", list = ""] = /^([^(]*)(?:\(([^()]*)\))?$/.exec(format) ?? [];
  const name = head.trim();
  const kind = name.toLowerCase();
  const shorthand = kind === "currency" ? kind : kind === "relativetime" ? "range" : undefined;
  const pairs = (shorthand && list.trim() && !list.includes(":") ? `${shorthand}:${list}` : list)
    .split(";")
    .filter((pair) => pair.trim())
    .map((pair) => [
      pair.split(":", 1)[0]?.trim() ?? "",
      pair.includes(":") ? unquote(pair.slice(pair.indexOf(":") + 1)) : undefined,
    ]);
  if (
    !isIdentifier(name) ||
    name === REFERENCE ||
    pairs.some(([key = "", value]) => value === undefined || !isIdentifier(key))
  )
    return undefined;

  const options: Literals = Object.fromEntries(pairs);
  if (kind === "currency") return fromIntl({ kind: "number", options: { ...options, style: kind } });
  if (kind === "number" || kind === "datetime" || kind === "list") return fromIntl({ kind, options });
  if (kind !== "relativetime") return call(name, options);
  const { range, ...rest } = options;
  return fromIntl({ kind, options: range ? { unit: range, ...rest } : rest });
}

function unquote(value: string): string {
  const text = value.trim();
  let start = 0;
  let end = text.length;
  while (start < end && text[start] === "'") start++;
  while (end > start && text[end - 1] === "'") end--;
  return text.slice(start, end);
}

/** The format for a function, if i18next can say it. */
export function writeFormat(annotation: FunctionReference): string | undefined {
  const intl = toIntl(annotation);
  const custom =
    intl || /^(string|offset|plural|integer|percent|currency|unit|date|time|intl:.*)$/.test(annotation.name)
      ? undefined
      : literalsOf(annotation);
  if (!intl && !custom) return undefined;
  let name: string = intl?.kind ?? annotation.name;
  let options = intl?.options ?? custom ?? {};
  if (intl?.kind === "number" && options.scale) return undefined;
  if (intl && options.useGrouping === "never") options = { ...options, useGrouping: "false" };
  if (intl?.kind === "datetime" && sameLiterals(options, DEFAULT_DATE)) options = {};
  if (intl?.kind === "number" && options.style === "currency") {
    const { style: _, ...rest } = options;
    [name, options] = ["currency", rest];
  } else if (intl?.kind === "relativetime") {
    const { unit, ...rest } = options;
    options = unit ? { range: unit, ...rest } : rest;
  }
  const pairs = Object.entries(options);
  const isShort = pairs.length === 1 && intl && (pairs[0]?.[0] === "range" || pairs[0]?.[0] === name);
  const list = pairs.map(([key, value]) => (isShort ? value : `${key}: ${value}`)).join("; ");
  const format = pairs.length > 0 ? `${name}(${list})` : name;
  return saysTheSame(readFormat(format), annotation) ? format : undefined;
}

/** The name that i18next looks a format up by. */
export const nameOfFormat = (format: string): string => format.replace(/\(.*/s, "").trim().toLowerCase();

/** Whether its function is written as the same format. An app's own `date` is not: `:date` is written as `datetime`. */
export function comesBack(format: string): boolean {
  const annotation = readFormat(format);
  const written = annotation && writeFormat(annotation);
  return written !== undefined && [nameOfFormat(written), "number"].includes(nameOfFormat(format));
}

export function saysTheSame(a: FunctionReference | undefined, b: FunctionReference): boolean {
  if (!a) return false;
  const [first, second] = [a, b].map((annotation) => {
    const intl = toIntl(annotation);
    return intl && toIntl(fromIntl(intl));
  });
  return first && second
    ? first.kind === second.kind && sameLiterals(first.options, second.options)
    : fingerprint(a) === fingerprint(b);
}
