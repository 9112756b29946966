/** Formats and nestings that i18next treats in another way than their trees say. */
import type { Expression, Message } from "../../../ast/nodes.ts";
import { declaredExpression } from "../../../ast/pattern.ts";
import { attributeValue, literalsOf } from "../../../meaning/annotations.ts";
import { DEFAULT_REGISTRY } from "../../../registry/registry.ts";
import type { CatalogContext, CatalogFinding, Finding, IdContext, MessageContext } from "../../rules.ts";
import { nameOfFormat, readFormat, splitFormats } from "../formats.ts";
import { FORMAT } from "../parse.ts";
import { dialectIn } from "./strings.ts";

const BUILT_IN_FORMATS = ["number", "currency", "datetime", "relativetime", "list"];

function expressionsOf({ declarations, variants }: Message): Expression[] {
  const inPatterns = variants.flatMap(({ pattern }) => pattern.filter((node) => node.type === "expression"));
  return [...declarations.map(declaredExpression), ...inPatterns];
}

/** What the source message does too is reported there, and not again for each translation. */
export function* checkFormats({ message, sourceMessages, functions }: MessageContext): Generator<Finding> {
  const findingsOf = (message: Message): Finding[] =>
    expressionsOf(message).flatMap((node) => [...foreignFormats(node, functions), ...optionsFromCall(node)]);
  const own = findingsOf(message);
  const inSource = own.length === 0 ? [] : sourceMessages.flatMap(findingsOf);
  yield* own.filter((finding) => !inSource.some((other) => other.message === finding.message));
}

/** A format that is no function of ours is found by the general rule. */
function* foreignFormats({ attributes }: Expression, functions: readonly string[]): Generator<Finding> {
  const chain = attributeValue(attributes, FORMAT);
  for (const format of chain === undefined ? [] : splitFormats(chain)) {
    const name = nameOfFormat(format);
    const annotation = readFormat(format);
    const isKnown = [...BUILT_IN_FORMATS, ...functions].some((known) => known.toLowerCase() === name);
    const node: Finding["node"] = (node) =>
      node.type === "expression" && attributeValue(node.attributes, FORMAT) === chain;
    if (!annotation) {
      const message = `The format "${format}" cannot be a function, so it is not applied. Give it a name, and pass that to createRegistry.`;
      yield { rule: "unknown-function", message, node };
    } else if (!isKnown && DEFAULT_REGISTRY[annotation.name]) {
      const message = `i18next has no format "${name}" and shows the plain value, while mf2kit applies its own :${annotation.name}. If it is the app's own, pass it to createRegistry.`;
      yield { rule: "unknown-function", message, node };
    }
  }
}

/** i18next hands a format the options of the call. A function gets only its own. */
function* optionsFromCall({ annotation }: Expression): Generator<Finding> {
  if (!annotation) return;
  const {
    style = annotation.name,
    currency,
    unit,
  } = literalsOf(annotation) ?? { currency: "set", unit: "set" };
  const lacks = (what: string, example: string): Finding => ({
    rule: "missing-option",
    message: `This format names no ${what}. i18next may get one from the call, and mf2kit does not. Write it here, as in ${example}.`,
    node: (node) => node.type === "expression" && node.annotation?.name === annotation.name,
  });
  if (annotation.name === "intl:relativetime" && !unit) yield lacks("unit", "relativetime(day)");
  else if (style === "currency" && !currency) yield lacks("currency", "currency(EUR)");
  else if (style === "unit" && !unit) yield lacks("unit", "number(style: unit; unit: meter)");
}

export function* changedFormats(context: IdContext): Generator<string> {
  for (const node of context.message ? expressionsOf(context.message) : [])
    for (const { message } of foreignFormats(node, [])) yield message;
  // A bare `datetime` is right by itself, but is often given its options by the call.
  const { suffix } = dialectIn(context);
  const isBare = (value: string): boolean =>
    value.split(suffix).some((part) => /,\s?datetime\s?$/i.test(part));
  if (context.stored?.item.entries.some(({ value }) => isBare(value)))
    yield "Options that a call gave to datetime, as in formatParams, no longer apply. Write them in the message.";
}

const WITH_NAMESPACE = /\$t\(([\w-]+):([\w.-]+)/g;

/** In files with no namespace, a nesting that names one is taken to mean these files. One notice for each name. */
export function* checkAssumedNamespaces(
  context: CatalogContext,
  locales: readonly string[],
): Generator<CatalogFinding> {
  const { origin, catalog } = context;
  const { defaultNS, nsSeparator, namespacesInFiles } = dialectIn(context);
  const mayHaveNamespace = origin?.pattern.entries.some(({ hasNamespace }) => hasNamespace) ?? true;
  if (mayHaveNamespace || namespacesInFiles || defaultNS !== "translation" || nsSeparator !== ":") return;
  const namesNamespace = (locale: string): boolean =>
    [...(origin?.open(locale).stored.values() ?? [])].some(({ item }) =>
      item.entries.some(({ value }) => value.search(WITH_NAMESPACE) >= 0),
    );
  if (!locales.some(namesNamespace)) return;
  const said = new Set([defaultNS]);
  for (const locale of catalog.locales) {
    for (const [id, { item }] of origin?.open(locale).stored ?? []) {
      if (!item.entries.some(({ value }) => value.includes("$t("))) continue;
      for (const [, name = "", key = ""] of item.entries.flatMap(({ value }) => [
        ...value.matchAll(WITH_NAMESPACE),
      ])) {
        if (
          said.has(name) ||
          !catalog.ids().has(key) ||
          catalog.ids().has(`${name}.${key}`) ||
          catalog.ids().has(`${name}:${key}`)
        )
          continue;
        said.add(name);
        const message = `"${name}" is taken for the namespace of these files. If it is, give the setting "defaultNS": "${name}". If not, put {namespace} in the pattern.`;
        yield { rule: "ambiguous-key", message, id, locale };
      }
    }
  }
}
