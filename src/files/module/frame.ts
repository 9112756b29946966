/**
 * The statements around a new file's object. They export it as the model exports its own. Types are left out, since a
 * translation that lacks a message would not fit the source's.
 */
import type { FlowStyle } from "../tree/flow.ts";
import { dottedName } from "./exports.ts";
import { spanOf } from "./parse.ts";
import type { Module } from "./read.ts";
import { isIdentifier } from "./style.ts";

export interface ModelModule {
  module: Module;
  text: string;
  locale: string;
}

/** The language tags that are keywords too. */
const KEYWORDS = ["do", "for", "if", "in", "let", "new", "try", "var"];

export function frameLike(model: ModelModule, object: string, locale: string, style: FlowStyle): string[] {
  const { module, text } = model;
  const { exported, variable } = module;
  const rename = (name: string): string => withLocale(name, model.locale, locale);
  const isConstant = /^\s*as\s+const\b/.test(text.slice(spanOf(module.object).end));
  const literal = isConstant ? `${object} as const` : object;
  const { imports, value } = wrapLike(module, module.isReturned ? `() => (${literal})` : literal, style);

  const name = exported.name === undefined ? undefined : rename(exported.name);
  const local = name === undefined && variable !== undefined ? rename(variable) : undefined;
  const statements = [
    ...imports,
    ...(local === undefined ? [] : [`const ${local} = ${value}`]),
    `${beginningOf(exported.system, name)} ${local ?? value}`,
  ];
  const hasSemicolons = text[spanOf(exported.statement).end - 1] === ";";
  return hasSemicolons ? statements.map((statement) => `${statement};`) : statements;
}

function beginningOf(system: Module["exported"]["system"], name: string | undefined): string {
  if (system === "typescript") return "export =";
  if (name === undefined || !isIdentifier(name))
    return system === "es" ? "export default" : "module.exports =";
  return system === "es" ? `export const ${name} =` : `exports.${name} =`;
}

/** A call stays if the new file can have its function too: one that is imported, `Object`'s, or a framework's global around a function. */
function wrapLike(
  { callee, scope, isReturned }: Module,
  object: string,
  style: FlowStyle,
): { imports: string[]; value: string } {
  const name = (callee && dottedName(callee)) ?? "";
  const [head = ""] = name.split(".");
  const imported = scope.imports.get(head);
  const isGlobal =
    head === "Object" || (isReturned && head.startsWith("define") && !scope.variables.has(head));
  if (!imported && !isGlobal) return { imports: [], value: object };
  const imports = imported ? [`import ${imported.clause} from ${style.quote(imported.from)}`] : [];
  return { imports, value: `${name}(${object})` };
}

/** From `en` to `pt-BR`, the name `en` becomes `ptBR`, `enMessages` `ptBRMessages`, and `messagesEn` `messagesPtBR`. */
function withLocale(name: string, from: string, to: string): string {
  const separator = name.includes("_") ? "_" : "";
  const spell = (locale: string): string =>
    locale.replace(/[^A-Za-z\d]/g, separator).replace(/^(?=\d|$)/, "_");
  for (const { 0: found, index } of name.matchAll(new RegExp(spell(from), "gi"))) {
    const before = name.slice(0, index);
    const after = name.slice(index + found.length);
    const beginsWord = /(^|_)$/.test(before) || /^[A-Z]/.test(found);
    if (!beginsWord || /^[a-z]/.test(after)) continue;
    const renamed = before + inCaseOf(found, spell(to)) + after;
    return KEYWORDS.includes(renamed) ? `${renamed}_` : renamed;
  }
  return name;
}

function inCaseOf(example: string, word: string): string {
  if (example === example.toUpperCase()) return word.toUpperCase();
  return /^[A-Z]/.test(example) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}
