import type { Location } from "@formatjs/icu-messageformat-parser";
import { MessageError } from "../../ast/errors.ts";
import type { Message, Range } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { pastLimit } from "../../meaning/flatten.ts";

const OFFSET = "An offset must be a whole number, as in offset:1.";
const NO_BRANCH = "A plural or select needs branches, such as other {…}.";
const BRANCH = "Each key of a plural or select needs its text in braces. Check for a missing brace.";
const TWICE = "This key stands twice. Remove one.";
const SKELETON = "This skeleton is empty or not valid.";
const TAG =
  "This tag is malformed. Write <name>…</name> with no attributes, or '<' for the character itself.";

/** By FormatJS's name for the error. */
export const SENTENCES = {
  EXPECT_ARGUMENT_CLOSING_BRACE: 'This "{" is never closed. Add the "}".',
  EMPTY_ARGUMENT: "This placeholder needs a name. For the braces themselves, write '{}'.",
  MALFORMED_ARGUMENT:
    "A placeholder's name cannot hold spaces or punctuation. For a brace itself, write '{'.",
  EXPECT_ARGUMENT_TYPE: "After the comma, write number, date, time, plural, select or selectordinal.",
  INVALID_ARGUMENT_TYPE:
    "The type must be number, date, time, plural, select or selectordinal, in lower-case English.",
  EXPECT_ARGUMENT_STYLE: "Write a style after this comma, or remove it.",
  INVALID_NUMBER_SKELETON: SKELETON,
  INVALID_DATE_TIME_SKELETON: SKELETON,
  EXPECT_NUMBER_SKELETON: SKELETON,
  EXPECT_DATE_TIME_SKELETON: SKELETON,
  UNCLOSED_QUOTE_IN_ARGUMENT_STYLE: "This apostrophe in a style is never closed.",
  EXPECT_SELECT_ARGUMENT_OPTIONS: "A comma and the branches must follow here.",
  EXPECT_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
  INVALID_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
  EXPECT_SELECT_ARGUMENT_SELECTOR: NO_BRANCH,
  EXPECT_PLURAL_ARGUMENT_SELECTOR: NO_BRANCH,
  EXPECT_SELECT_ARGUMENT_SELECTOR_FRAGMENT: BRANCH,
  EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT: BRANCH,
  INVALID_PLURAL_ARGUMENT_SELECTOR: "An exact key must be a whole number, as in =1.",
  DUPLICATE_PLURAL_ARGUMENT_SELECTOR: TWICE,
  DUPLICATE_SELECT_ARGUMENT_SELECTOR: TWICE,
  MISSING_OTHER_CLAUSE: 'This plural or select needs a branch called "other". Keys stay in English.',
  INVALID_TAG: TAG,
  INVALID_TAG_NAME: TAG,
  UNMATCHED_CLOSING_TAG: "This closing tag matches no opening tag.",
  UNCLOSED_TAG: "This tag is never closed. Add its closing tag, or write '<' for the character itself.",
};

export function rangeOf(location: Location | undefined): Range {
  return [location?.start.offset ?? 0, location?.end.offset ?? 0];
}

/** A source that has no special character is its own text, and so is one for which `read` throws. */
export function readOrKeepAsText(
  source: string,
  { onError, ranges }: ParseContext,
  special: RegExp,
  read: () => Message,
): Message {
  try {
    if (special.test(source)) return read();
  } catch (thrown) {
    onError?.(toMessageError(thrown, source));
  }
  return patternMessage(textPattern(source, ranges));
}

function toMessageError(thrown: unknown, source: string): MessageError {
  const whole: Range = [0, source.length];
  // FormatJS's parser is recursive, and has no limit of its own.
  const error = thrown instanceof RangeError ? pastLimit("is nested or quoted too deeply") : thrown;
  if (error instanceof MessageError)
    return new MessageError(error.type, error.message, { range: error.range ?? whole });
  const { message, location } = error as Error & { location?: Location };
  return new MessageError(
    "syntax-error",
    (SENTENCES as Record<string, string>)[message] ?? `This is not valid ICU: ${message}`,
    {
      range: location ? rangeOf(location) : whole,
    },
  );
}
