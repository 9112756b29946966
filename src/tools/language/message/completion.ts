/** A library says what is expected at the cursor. The names come from the message itself, and from its source. */
import { getInputs } from "../../../ast/inputs.ts";
import type { Message } from "../../../ast/nodes.ts";
import { asWords, type Expectation, type ExpectedKey, type Word } from "../../../libraries/expected.ts";
import { expectAfter as expectInMf2 } from "../../../libraries/mf2/expect.ts";
import { possibleCategories, samplesOf } from "../../../meaning/categories.ts";
import { isPlural, matcherOf } from "../../../meaning/matcher.ts";
import { isMf2, parseMessage } from "../../../parser/parse.ts";
import { PLURAL_CATEGORIES } from "../../../registry/plural-category.ts";
import { knownFunctions } from "../../../registry/signatures.ts";
import type { Completion, MessageOptions } from "../types.ts";
import { touches, variablesIn } from "./names.ts";
import {
  completePlaceholders,
  placeholdersFor,
  REST_OF_NAME,
  referencesFor,
  type Spelled,
} from "./placeholders.ts";

export interface CompletionOptions extends MessageOptions {
  /** That of the library's rules. Without it, another syntax than MF2 gets only placeholders. */
  expectAfter?: Expectation;
  /** The source messages that this is a translation of, and their strings. */
  sources?: Message[];
  sourceStrings?: Spelled[];
  /** What a reference may name. */
  ids?: Iterable<string>;
}

export function completionsInMessage(
  source: string,
  offset: number,
  options: CompletionOptions = {},
): Completion[] {
  return wholeCompletions(source, offset, options).map((one) => narrowed(one, source, offset));
}

/** A placeholder's range takes in its brackets, so that a file can spell it in a way of its own. */
export function wholeCompletions(source: string, offset: number, options: CompletionOptions): Completion[] {
  const { expectAfter = isMf2(options) ? expectInMf2 : undefined, sourceStrings = [], ids = [] } = options;
  const before = source.slice(0, offset);
  const expected = expectAfter?.(before, knownFunctions(options.functions)) ?? [{ type: "placeholder" }];
  const variables = variablesFor(source, offset, options);
  const end = offset + (REST_OF_NAME.exec(source.slice(offset))?.[0].length ?? 0);
  const complete = (kind: Completion["kind"], typed: string, words: Word[]): Completion[] =>
    words.map(({ label, text = label, detail }) => {
      // What follows the name, as an option's `=` does, may be there already.
      const sign = text.startsWith(label) ? text.slice(label.length).trim() : "";
      const hasSign = sign !== "" && source.slice(end).trimStart().startsWith(sign);
      return { label, kind, detail, range: [offset - typed.length, end], text: hasSign ? label : text };
    });

  return expected.flatMap((next) => {
    switch (next.type) {
      case "text":
      case "placeholder": {
        const own = { source, tree: parseMessage(source, { ...options, ranges: true }) };
        const named = placeholdersFor(variables, sourceStrings.length > 0 ? sourceStrings : [own], options);
        const mayBeBegun = next.type === "placeholder";
        const references = mayBeBegun ? referencesFor(ids, before, options) : [];
        return completePlaceholders([...named, ...references], source, offset, mayBeBegun);
      }
      case "variable":
        return complete(
          next.type,
          next.typed,
          Array.from(variables, ([label, detail]) => ({ label, detail })),
        );
      case "key":
        return complete(next.type, next.typed, keysFor(next, options));
      default:
        return complete(next.type, next.typed, next.words);
    }
  });
}

/** With their types. A translation's own arguments are left out, since the app passes only the source's. */
function variablesFor(
  source: string,
  offset: number,
  options: CompletionOptions,
): Map<string, string | undefined> {
  const { sources = [] } = options;
  const variables = new Map<string, string | undefined>();
  for (const { name, type } of sources.flatMap(getInputs))
    variables.set(name, type === "unknown" ? variables.get(name) : type);
  for (const { name, range, keyword } of variablesIn(source, options)) {
    const isOffered = keyword === ".local" ? range[1] < offset : sources.length === 0;
    if (isOffered && !touches(range, offset)) variables.set(name, undefined);
  }
  return variables;
}

function keysFor({ arg, kind, more = [] }: ExpectedKey, options: CompletionOptions): Word[] {
  const { sources = [], locale = "en" } = options;
  const columns = sources.flatMap((one) => matcherOf(one, locale).columns).filter((one) => one.arg === arg);
  const type = kind ?? columns[0]?.kind ?? "cardinal";
  const categories = type === "cardinal" || type === "ordinal" ? possibleCategories(locale, type) : [];
  // The source's categories are those of its own language.
  const inSource = columns.flatMap((column) =>
    [...column.keys].filter((key) => !isPlural(column) || !PLURAL_CATEGORIES.includes(key)),
  );
  const isOffered = (key: string): boolean =>
    /^[\p{L}_*][\p{L}\p{N}_-]*$/u.test(key) && !categories.includes(key);
  return [
    ...categories.map((label) => ({
      label,
      detail: samplesOf(locale, type).get(label)?.slice(0, 5).join(", "),
    })),
    ...asWords([...new Set([...inSource, ...more])].filter(isOffered)),
  ];
}

/** Leaves alone the signs that are already there, since some editors replace nothing behind the cursor. */
export function narrowed(completion: Completion, text: string, offset: number): Completion {
  const { range, text: inserted, label, filterText = label } = completion;
  const isSign = (char: string | undefined): boolean => /^[^\p{L}\p{N}\p{Cs}]$/u.test(char ?? "");
  let [start, kept] = [0, 0];
  while (range[0] + start < offset && text[range[0] + start] === inserted[start] && isSign(inserted[start]))
    start++;
  const isKept = (char: string | undefined): boolean => text[range[1] - kept - 1] === char && isSign(char);
  while (range[1] - kept > offset && start + kept < inserted.length && isKept(inserted.at(-kept - 1))) kept++;
  return {
    ...completion,
    range: [range[0] + start, range[1] - kept],
    text: inserted.slice(start, inserted.length - kept),
    filterText: filterText.slice(start),
  };
}
