/** What the library and the language functions make of a message. Every view shows this one reading. */
import type { Message, Range } from "../../src/ast/nodes.ts";
import type { Token } from "../../src/ast/token.ts";
import { walk } from "../../src/ast/walk.ts";
import { importRules, importSyntax, SYNTAX_NAMES } from "../../src/libraries/by-name.ts";
import { parseMessage } from "../../src/parser/parse.ts";
import { tokenize } from "../../src/parser/tokenize.ts";
import type { CompletionOptions } from "../../src/tools/language/message/completion.ts";
import { findingsInMessage } from "../../src/tools/language/message/index.ts";
import type { RangedFinding } from "../../src/tools/language/types.ts";
import { BLANK, DELIMITERS, type State } from "./state.ts";

export interface Reading {
  state: State;
  options: CompletionOptions;
  /** With ranges. */
  message: Message;
  findings: RangedFinding[];
  tokens: Token[];
  /** The stretches that look like syntax, and that the parser had to keep as text. */
  keptAsText: Range[];
}

async function load(name: string): Promise<[string, CompletionOptions]> {
  const syntax = await importSyntax(name);
  return [name, { syntax, expectAfter: (await importRules({ syntax })).expectAfter }];
}

/** By name. */
export const SYNTAXES: ReadonlyMap<string, CompletionOptions> = new Map(
  await Promise.all(SYNTAX_NAMES.map(load)),
);

export function optionsOf({ syntax, open, close, locale }: State): CompletionOptions {
  if (syntax !== DELIMITERS) return { ...SYNTAXES.get(syntax), locale };
  const first = open || BLANK.open;
  return { variableReferencePattern: close ? [first, close] : [first], locale };
}

export function read(state: State): Reading {
  const { source } = state;
  const options = optionsOf(state);
  const message = parseMessage(source, { ...options, ranges: true });
  const findings = findingsInMessage(source, options);
  const tokens = tokenize(source, options);
  const hasErrors = findings.some(({ severity }) => severity === "error");
  return {
    state,
    options,
    message,
    findings,
    tokens,
    keptAsText: hasErrors ? findKeptAsText(message, source, tokens) : [],
  };
}

function findKeptAsText(message: Message, source: string, tokens: Token[]): Range[] {
  const texts: Range[] = [];
  // A text that runs into a branch has a range that takes in the syntax between.
  walk(message, (node) => {
    if (node.type === "text" && node.range && (message.selectors.length === 0 || source.includes(node.value)))
      texts.push(node.range);
  });
  const isInText = ([start, end]: Range): boolean => texts.some(([from, to]) => from <= start && end <= to);
  return tokens.filter(({ type, range }) => type !== "text" && isInText(range)).map(({ range }) => range);
}
