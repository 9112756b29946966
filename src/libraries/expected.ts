/** What may be typed at a place in a message. A message is broken while it is typed, so no parser can tell. */
import {
  type KnownFunctions,
  type OptionType,
  optionTypeOf,
  type Signature,
} from "../registry/signatures.ts";

export interface Word {
  label: string;
  /** The default is the label. */
  text?: string;
  detail?: string;
}

/** `typed` is the start of the name, which stands just before the cursor. */
export type Expected =
  | { type: "function" | "option" | "value" | "keyword"; typed: string; words: Word[] }
  | { type: "variable"; typed: string }
  | ExpectedKey
  /** Any placeholder or tag, which may have been begun. */
  | { type: "placeholder" }
  /** The same, where what stands before the cursor is not its opening. */
  | { type: "text" };

export interface ExpectedKey {
  type: "key";
  typed: string;
  /** The argument that selects. */
  arg: string;
  /** Absent where only the source message can tell. */
  kind?: "string" | "cardinal" | "ordinal" | "exact";
  /** The keys besides plural categories and those of the source message. */
  more?: readonly string[];
}

/** @param before The message up to the cursor. */
export type Expectation = (before: string, known: KnownFunctions) => Expected[];

/** The text outside all braces, then that behind each brace that is still open. A closed pair is left as `{}`. */
export function openBraces(text: string): string[] {
  const open = [""];
  for (const piece of text.split(/([{}])/)) {
    const closes = piece === "}" && open.length > 1;
    if (closes) open.pop();
    if (piece === "{") open.push("");
    else open[open.length - 1] += closes ? "{}" : piece;
  }
  return open;
}

export const asWords = (labels: readonly string[]): Word[] => labels.map((label) => ({ label }));

const describeOption = (type: OptionType): string => (typeof type === "string" ? type : type.join(" | "));

/** @param sign What stands between an option and its value. */
export function optionWords({ options = {} }: Signature, sign: string): Word[] {
  return Object.entries(options).map(([label, type]) => ({
    label,
    text: label + sign,
    detail: describeOption(type),
  }));
}

export function valueWords(signature: Signature, option: string): Word[] {
  const type = optionTypeOf(signature, option);
  return asWords(typeof type === "object" ? type : []);
}
