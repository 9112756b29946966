/** The tokens of a message in any dialect of ICU, from its elements. Branches that no variant shows have them too. */
import type { MessageFormatElement, PluralOrSelectOption } from "@formatjs/icu-messageformat-parser";
import type { Range } from "../../ast/nodes.ts";
import type { TokenHandler } from "../../ast/token.ts";
import { markGroups, trimRange } from "../../parser/mark.ts";
import { TYPE } from "./element-types.ts";
import { rangeOf } from "./errors.ts";
import { isSelection, type Selection } from "./flatten.ts";
import { take } from "./scanner.ts";

/** Where the key of each branch is written. */
export type KeyRanges = Map<PluralOrSelectOption, Range>;

export interface Marking {
  source: string;
  onToken: TokenHandler;
  /** Whether an argument's name stands for a tag. */
  isTag?: (name: string) => boolean;
  keys: KeyRanges;
}

const STYLE = /(?<function>\w+)[^,]*(?:,(?<literal>.*))?/dgs;
const HEAD = /,[^,]*,/y;
const OFFSETS = /(?:[\s\p{Pattern_White_Space}]*offset\s*:\s*[+-]?\d+)*/uy;
const HEAD_PARTS = /(?<option>offset)\s*:(?<literal>\s*[+-]?\d+)|(?<keyword>\w+)/dg;

export function markElements(elements: MessageFormatElement[], marking: Marking): void {
  const { source, onToken, isTag } = marking;
  for (const element of elements) {
    const [start, end] = rangeOf(element.location);
    if (element.type === TYPE.literal || element.type === TYPE.pound) {
      onToken(element.type === TYPE.pound ? "keyword" : "text", [start, end]);
      continue;
    }
    const { value: name } = element;
    const markName = (type: "variable" | "markup", at: number): void => onToken(type, [at, at + name.length]);
    onToken("punctuation", [start, end]);
    if (element.type === TYPE.argument) {
      // A dialect may put in arguments of its own making, whose names stand nowhere.
      const index = source.slice(start, end - 1).lastIndexOf(name);
      if (index >= 0) markName(isTag?.(name) ? "markup" : "variable", start + index);
    } else if (element.type === TYPE.tag) {
      markName("markup", start + 1);
      markName("markup", source.lastIndexOf(name, end - name.length));
      markElements(element.children, marking);
    } else {
      const at = source.indexOf(name, start + 1);
      const comma = source.indexOf(",", at + name.length);
      markName("variable", at);
      if (isSelection(element)) markBranches(element, comma, marking);
      else markGroups(source, [comma, end - 1], STYLE, onToken);
    }
  }
}

function markBranches(selection: Selection, comma: number, marking: Marking): void {
  const { source, onToken, keys } = marking;
  const scanner = { source, at: comma };
  take(scanner, HEAD);
  if (selection.type === TYPE.plural) take(scanner, OFFSETS);
  markGroups(source, [comma, scanner.at], HEAD_PARTS, onToken);
  const startOf = ({ location }: PluralOrSelectOption): number => rangeOf(location)[0];
  let { at } = scanner;
  for (const branch of selection.written ??
    Object.values(selection.options).sort((a, b) => startOf(a) - startOf(b))) {
    const [start, end] = rangeOf(branch.location);
    const key = trimRange(source, [at, start]);
    keys.set(branch, key);
    onToken("key", key);
    onToken("punctuation", [start, end]);
    markElements(branch.value, marking);
    at = end;
  }
}
