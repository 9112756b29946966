import { SIGNATURES } from "../../registry/signatures.ts";
import { type Expectation, type Expected, openBraces, optionWords, valueWords } from "../expected.ts";
import { isBuiltin, OPTIONS } from "./builtins.ts";

const SIGNATURE_OF = { NUMBER: SIGNATURES["intl:number"], DATETIME: SIGNATURES["intl:datetime"] };

const FUNCTIONS = [
  { label: "NUMBER", detail: SIGNATURES.number.description },
  { label: "DATETIME", detail: SIGNATURES["intl:datetime"].description },
];

export const expectAfter: Expectation = (before) => {
  const [, ...open] = openBraces(before.replace(/\{\s*"[{}]"\s*\}/g, "_"));
  const inside = open.at(-1);
  if (inside === undefined) return [{ type: "text" }];
  if (inside.includes("->")) {
    const typed = /\n[ *]*\[ *([\w-]*)$/.exec(inside)?.[1];
    if (typed === undefined) return [{ type: "text" }];
    const [selector = ""] = inside.split("->");
    const arg = /\$([\w-]+)/.exec(selector)?.[1] ?? "";
    return [{ type: "key", typed, arg, more: ["other"] }];
  }
  const [callee = "", list] = inside.trimStart().split("(");
  if (list !== undefined) return list.includes(")") ? [] : inCall(callee, list);
  const functions: Expected[] = /^[A-Z]*$/.test(callee)
    ? [{ type: "function", typed: callee, words: FUNCTIONS }]
    : [];
  return [{ type: "placeholder" }, ...functions];
};

function inCall(callee: string, list: string): Expected[] {
  const [name = "", value] = (list.split(",").at(-1) ?? "").split(":").map((part) => part.trim());
  if (name.startsWith("$")) return [{ type: "variable", typed: name.slice(1) }];
  if (!isBuiltin(callee) || !list.includes(",")) return [];
  const signature = SIGNATURE_OF[callee];
  if (value === undefined) {
    const words = optionWords(signature, ": ").filter(({ label }) => OPTIONS[callee].includes(label));
    return [{ type: "option", typed: name, words }];
  }
  const quote = value.startsWith('"') ? "" : '"';
  const words = valueWords(signature, name).map(({ label }) => ({ label, text: quote + label + quote }));
  return [{ type: "value", typed: value.replace('"', ""), words }];
}
