/** The messages that code writes out for `createMessageBundle` and `defineMessages`. */
import type { Range } from "../../../ast/nodes.ts";
import type { Token } from "../../../ast/token.ts";
import { offsetInString } from "../../../files/module/strings.ts";
import { isCall, isMember, lastNameOf, optionsOf, unwrap } from "../../check/usage/expressions.ts";
import type { Node } from "../../check/usage/nodes.ts";
import { findBinding, propertyNameOf, type Scope } from "../../check/usage/scopes.ts";
import { findingsInMessage } from "../message/findings.ts";
import { byLine, tokensInMessage } from "../message/tokens.ts";
import type { RangedFinding } from "../types.ts";
import { nodesOf, parseCode, rangeIn, stringValueOf } from "./trees.ts";

interface Literal {
  source: string;
  locale: string;
  toFile(range: Range): Range;
}

/** With one of these, the strings are not MF2. */
const SYNTAX_OPTIONS = ["syntax", "variableReferencePattern"];

export function findingsInLiterals(path: string, text: string): RangedFinding[] {
  return literalsIn(path, text).flatMap(({ source, locale, toFile }) =>
    findingsInMessage(source, { locale })
      // The app may give `format` any function.
      .filter(({ rule }) => rule !== "unknown-function")
      .map((finding) => ({ ...finding, range: toFile(finding.range) })),
  );
}

export function tokensInLiterals(path: string, text: string): Token[] {
  return literalsIn(path, text)
    .flatMap(({ source, toFile }) =>
      tokensInMessage(source).flatMap(({ type, range }) => byLine({ type, range: toFile(range) }, text)),
    )
    .sort((a, b) => a.range[0] - b.range[0]);
}

function literalsIn(path: string, text: string): Literal[] {
  if (!text.includes("mf2kit") || !/createMessageBundle|defineMessages/.test(text)) return [];
  return nodesOf(parseCode(path, text)).flatMap(({ visit: { node, scope }, tree }) => {
    const byLocale = isCall(node) ? tablesGivenTo(ownExportOf(node.callee, scope), node.arguments[0]) : [];
    return byLocale
      .flatMap((table) => [...optionsOf(table).values])
      .flatMap(([locale, value]): Literal[] => {
        const source = stringValueOf(value);
        const [start, end] = rangeIn(tree, value);
        const at = (index: number): number => offsetInString(text, { start, end }, index);
        return source === undefined ? [] : [{ source, locale, toFile: ([from, to]) => [at(from), at(to)] }];
      });
  });
}

/** The objects that hold a message's sources by locale. */
function tablesGivenTo(builder: string | undefined, argument: Node | undefined): (Node | undefined)[] {
  const { values, isOpen } = optionsOf(builder ? argument : undefined);
  if (builder === "defineMessages") return [...values.values()];
  const isMf2 = !isOpen && !SYNTAX_OPTIONS.some((name) => values.has(name));
  return builder === "createMessageBundle" && isMf2 ? [values.get("messages")] : [];
}

/** The name under which our package exports a callee. Other libraries have a `defineMessages` too. */
function ownExportOf(given: Node, scope: Scope): string | undefined {
  const callee = unwrap(given);
  const root = isMember(callee) ? callee.object : callee;
  const binding = root.type === "Identifier" ? findBinding(root.name, scope) : undefined;
  const module = binding?.origin && moduleNameOf(unwrap(binding.origin));
  if (!binding || !/^(?:npm:)?mf2kit(?:$|[/@])/.test(module ?? "")) return undefined;
  return binding.path[0] ?? propertyNameOf(callee);
}

function moduleNameOf(node: Node): string | undefined {
  if (node.type === "ImportDeclaration") return node.source.value;
  const isLoad = isCall(node) && (node.callee.type === "Import" || lastNameOf(node.callee) === "require");
  return isLoad ? stringValueOf(node.arguments[0]) : undefined;
}
