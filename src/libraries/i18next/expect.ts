import { SIGNATURES, type Signature } from "../../registry/signatures.ts";
import { type Expectation, optionWords, valueWords } from "../expected.ts";

const FORMATS = new Map<string, Signature>([
  ["number", SIGNATURES["intl:number"]],
  [
    "currency",
    { ...SIGNATURES["intl:number"], description: "Shows an amount of money, as in currency(EUR)." },
  ],
  ["datetime", SIGNATURES["intl:datetime"]],
  ["relativetime", SIGNATURES["intl:relativetime"]],
  ["list", SIGNATURES["intl:list"]],
]);

/** The format that is being typed, with its options if their bracket is open. */
const OPEN_FORMAT = /\{\{[^{}]*,\s*(\w*)(?:\(([^(){}]*))?$/;

export const expectAfter: Expectation = (before) => {
  const [, name, list] = OPEN_FORMAT.exec(before) ?? [];
  if (name === undefined) return [{ type: "placeholder" }];
  if (list === undefined) {
    const words = Array.from(FORMATS, ([label, { description }]) => ({ label, detail: description }));
    return [{ type: "function", typed: name, words }];
  }
  const signature = FORMATS.get(name) ?? {};
  const [option = "", value] = (list.split(";").at(-1) ?? "").split(":").map((part) => part.trim());
  return value === undefined
    ? [{ type: "option", typed: option, words: optionWords(signature, ": ") }]
    : [{ type: "value", typed: value, words: valueWords(signature, option) }];
};
