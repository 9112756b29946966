/** The grammar of gen-l10n, and the rules that it holds a parsed message to. */

import type { MessageFormatElement, PluralOrSelectOption } from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING, MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import { tooDeep, tooLarge } from "../../meaning/flatten.ts";
import { excerpt, syntaxError } from "../../parser/diagnostics.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { TYPE } from "../icu/element-types.ts";
import { SENTENCES } from "../icu/errors.ts";
import type { Selection } from "../icu/flatten.ts";
import { errorFrom, locationOf, type Scanner, takeAfterSpace, takeCharacter } from "../icu/scanner.ts";
import { DATE_FORMATS } from "./dates.ts";
import { isSelectKey } from "./names.ts";
import { casesToKeys, NUMBERED_CASES, pluralRulesOf } from "./plural-rules.ts";
import { takeText } from "./text.ts";

const NAME = /[A-Za-z_|][\w|]*/y;
const KEY = /=\s*\d+|\d+|[\w|]+/y;
const COLONS = /:\s*:/y;

const BRACES = "A brace itself needs the setting useEscaping, and apostrophes around it.";

/** A placeholder has one Dart type, so it can be only one of these. */
type Use = "plural" | "select" | "date";

interface State extends Scanner {
  useEscaping: boolean;
  locale: string | undefined;
  uses: Map<string, Use>;
  /** The elements so far, with a branch counted for each of its keys. Nested, that number doubles with each level. */
  size: number;
}

interface Branch extends PluralOrSelectOption {
  size: number;
}

/** Throws a `MessageError` for a source that gen-l10n refuses. */
export function parseElements(
  source: string,
  useEscaping: boolean,
  locale: string | undefined,
): MessageFormatElement[] {
  const state: State = { source, at: 0, useEscaping, locale, uses: new Map(), size: 0 };
  const elements = parseBody(state, 0);
  if (state.at < source.length) throw errorFrom(state.at, state, `This "}" closes nothing. ${BRACES}`);
  return elements;
}

function parseBody(state: State, depth: number): MessageFormatElement[] {
  if (depth > MAX_NESTING) throw tooDeep();
  const elements: MessageFormatElement[] = [];
  for (let start = state.at; start < state.source.length && state.source[start] !== "}"; start = state.at) {
    if (state.source[start] === "{") elements.push(parseArgument(state, depth));
    else {
      const value = takeText(state, state.useEscaping);
      elements.push({ type: TYPE.literal, value, location: locationOf(start, state.at) });
    }
  }
  state.size += elements.length;
  return elements;
}

function parseArgument(state: State, depth: number): MessageFormatElement | Selection {
  const start = state.at++;
  const value = takeAfterSpace(state, NAME);
  if (value && takeCharacter(state, "}"))
    return { type: TYPE.argument, value, location: locationOf(start, state.at) };
  if (!value || !takeCharacter(state, ",")) {
    const rule = 'A placeholder is a name in braces: ASCII letters, digits and "_", with no digit first.';
    throw errorFrom(start, state, `${rule} ${BRACES}`);
  }
  const type = takeAfterSpace(state, NAME);
  const use = type === "time" ? "date" : type;
  if (use !== "plural" && use !== "select" && use !== "date") {
    const sentence =
      "Flutter has only plural, select, date and time here. A number's format goes under the placeholders of the @key.";
    throw errorFrom(start, state, sentence);
  }
  const earlier = state.uses.get(value) ?? use;
  if (earlier !== use)
    throw errorFrom(start, state, `In Flutter, ${value} cannot be both a ${earlier} and a ${use}.`);
  state.uses.set(value, use);

  if (use === "date") {
    const style = takeDateFormat(state, start);
    return { type: TYPE.date, value, style, location: locationOf(start, state.at) };
  }
  if (!takeCharacter(state, ",")) throw errorFrom(start, state, SENTENCES.EXPECT_SELECT_ARGUMENT_OPTIONS);
  const { branches, written } = parseBranches(state, use, depth);
  const location = locationOf(start, state.at);
  if (!branches.has("other")) throw syntaxError(SENTENCES.MISSING_OTHER_CLAUSE, [start, state.at]);
  const byKey = use === "plural" ? casesToKeys(branches, pluralRulesOf(state.locale)) : branches;
  for (const { size } of byKey.values()) state.size += size;
  if (state.size > MAX_SOURCE_LENGTH) throw tooLarge();
  const options = Object.fromEntries(byKey);
  if (use === "select") return { type: TYPE.select, value, options, written, location };
  return { type: TYPE.plural, value, options, written, offset: 0, pluralType: "cardinal", location };
}

function takeDateFormat(state: State, start: number): string {
  const format = takeCharacter(state, ",") && takeAfterSpace(state, COLONS) && takeAfterSpace(state, NAME);
  if (format && DATE_FORMATS.includes(format) && takeCharacter(state, "}")) return format;
  throw errorFrom(
    start,
    state,
    "A date needs the name of one of DateFormat's constructors, as in {day, date, ::yMd}.",
  );
}

/** Of two branches for one case, the last counts. */
function parseBranches(
  state: State,
  use: Use,
  depth: number,
): { branches: Map<string, Branch>; written: Branch[] } {
  const branches = new Map<string, Branch>();
  const written: Branch[] = [];
  while (!takeCharacter(state, "}")) {
    const key = takeAfterSpace(state, KEY);
    if (!key)
      throw errorFrom(
        state.at,
        state,
        "A key and its branch must follow, such as other{…}, or else the closing brace.",
      );
    const keyStart = state.at - key.length;
    const name = use === "plural" ? pluralCase(key) : isSelectKey(key) && key;
    if (!name) {
      const choice = use === "plural" ? ` Write =0, =1, =2, ${PLURAL_CATEGORIES.join(", ")}.` : "";
      throw syntaxError(`Flutter does not take ${excerpt(key)} as the key of a ${use}.${choice}`, [
        keyStart,
        state.at,
      ]);
    }
    if (!takeCharacter(state, "{"))
      throw errorFrom(keyStart, state, SENTENCES.EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT);
    const start = state.at - 1;
    const sizeBefore = state.size;
    const value = parseBody(state, depth + 1);
    if (!takeCharacter(state, "}")) throw errorFrom(start, state, SENTENCES.EXPECT_ARGUMENT_CLOSING_BRACE);
    const branch = { value, location: locationOf(start, state.at), size: state.size - sizeBefore };
    branches.set(name, branch);
    written.push(branch);
    state.size = sizeBefore;
  }
  return { branches, written };
}

function pluralCase(key: string): string | undefined {
  if (/^=\s*\d$/.test(key)) return NUMBERED_CASES[Number(key.slice(1))];
  return PLURAL_CATEGORIES.find((category) => category === key);
}
