import { CASE_OPTION, INHERIT_OPTION, PREFIX_OPTION, REFERENCE } from "../../ast/references.ts";
import { followQuietly, selectionOf } from "../../meaning/declarations.ts";
import { parseMessage } from "../../parser/parse.ts";
import { type KnownFunctions, type Signature, UNICODE_OPTIONS } from "../../registry/signatures.ts";
import { type Expectation, type Expected, openBraces, optionWords, valueWords } from "../expected.ts";

const REFERENCE_SIGNATURE: Signature = {
  description: "Shows the message that has this id. Its other options are that message's arguments.",
  options: {
    [CASE_OPTION]: ["upper", "lower", "capitalize"],
    [INHERIT_OPTION]: ["true", "false"],
    [PREFIX_OPTION]: "string",
  },
};

export const signatureOf = (name: string, { signatures }: KnownFunctions): Signature | undefined =>
  name === REFERENCE ? REFERENCE_SIGNATURE : signatures.get(name.normalize());

const KEYWORDS = [
  { label: ".input", detail: "Says how an argument is formatted." },
  { label: ".local", detail: "Gives a name to an expression." },
  { label: ".match", detail: "Chooses a variant." },
];

export const expectAfter: Expectation = (before, known) => {
  const isComplex = /^\s*(\.|\{\{)/.test(before);
  const open = openBraces(before.replace(/\\./gs, "_"));
  const last = open.at(-1) ?? "";
  if (open.length === 1) return isComplex ? betweenPatterns(before, last, known) : [{ type: "text" }];
  const isQuotedPattern = isComplex && open.length === 3 && open[1] === "";
  return isQuotedPattern ? [{ type: "text" }] : inExpression(last, known);
};

/** @param outside What `before` has outside its braces. */
function betweenPatterns(before: string, outside: string, known: KnownFunctions): Expected[] {
  const words = outside.replaceAll("{}", " {} ").trimStart().split(/\s+/);
  const typed = words.pop() ?? "";
  const match = words.indexOf(".match");
  if (typed.startsWith("$")) return match < 0 ? [] : [{ type: "variable", typed: typed.slice(1) }];
  if (match < 0) return (words.at(-1) ?? "{}") === "{}" ? [{ type: "keyword", typed, words: KEYWORDS }] : [];

  const selectors = words.slice(match + 1).filter((word) => word.startsWith("$"));
  const firstKey = Math.max(match + selectors.length, words.lastIndexOf("{}")) + 1;
  const name = selectors[words.length - firstKey]?.slice(1);
  if (name === undefined) return [];
  const selector = { type: "variable-reference", name } as const;
  const follow = followQuietly(parseMessage(`${before.slice(0, before.indexOf(".match"))}{{}}`));
  const { arg, kind } = selectionOf(selector, follow);
  const callee = follow({ arg: selector }).steps.at(-1)?.name;
  const keys = callee === undefined ? undefined : signatureOf(callee, known)?.keys;
  const more = [...(typeof keys === "object" ? keys : []), "*"];
  const isOwnPlural = kind === "string" && keys === "number";
  return [{ type: "key", typed, arg, kind: isOwnPlural ? "cardinal" : callee ? kind : undefined, more }];
}

/** @param inside What follows the opening brace. */
function inExpression(inside: string, known: KnownFunctions): Expected[] {
  const plain = inside.replace(/\|[^|]*\|/g, "_").replace(/\s*=\s*/g, "=");
  if (plain.includes("|")) return [];
  const words = plain.trimStart().split(/\s+/);
  const last = words.pop() ?? "";
  const callee = words.find((word) => word.startsWith(":"))?.slice(1);
  if (callee === undefined && last.startsWith(":")) {
    const names = new Set([...known.signatures.keys(), ...known.ownNames, REFERENCE]);
    const functions = [...names].map((label) => ({ label, detail: signatureOf(label, known)?.description }));
    return [{ type: "function", typed: last.slice(1), words: functions }];
  }
  if (words.length === 0) return [{ type: "placeholder" }];

  const [option = "", value] = last.split("=");
  if (value?.startsWith("$")) return [{ type: "variable", typed: value.slice(1) }];
  if (callee === undefined || option.startsWith("@")) return [];
  const signature = signatureOf(callee, known) ?? {};
  if (value !== undefined) return [{ type: "value", typed: value, words: valueWords(signature, option) }];
  const all = optionWords({ options: { ...signature.options, ...UNICODE_OPTIONS } }, "=");
  const unset = all.filter(({ label }) => !words.some((word) => word.startsWith(`${label}=`)));
  return [{ type: "option", typed: option, words: unset }];
}
