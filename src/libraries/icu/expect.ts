import { asWords, type Expectation, type Expected, openBraces } from "../expected.ts";
import { STYLES } from "./styles.ts";

const TYPES = [
  { label: "plural", detail: "Chooses a form by a number." },
  { label: "select", detail: "Chooses a form by a word." },
  { label: "selectordinal", detail: "Chooses a form by a rank, as in 1st." },
  { label: "number", detail: "Shows a number." },
  { label: "date", detail: "Shows a date." },
  { label: "time", detail: "Shows a time of day." },
];

const KINDS = { plural: "cardinal", selectordinal: "ordinal", select: "string" } as const;

const isChoice = (type: string): type is keyof typeof KINDS => Object.hasOwn(KINDS, type);

export const expectAfter: Expectation = (before) => {
  const open = openBraces(before.replace(/'(?:'|[{}][^']*')/g, "_")).slice(1);
  // A brace opens an argument, unless it stands in a choice.
  let argument: string[] | undefined;
  for (const inside of open) argument = isChoice(argument?.[1]?.trim() ?? "") ? undefined : inside.split(",");
  if (argument) return inArgument(argument);
  return [{ type: open.at(-1)?.trim() === "" ? "text" : "placeholder" }];
};

/** @param parts What stands between its commas so far. */
function inArgument(parts: string[]): Expected[] {
  const [arg = "", type = ""] = parts.map((part) => part.trim());
  const last = parts.at(-1) ?? "";
  const typed = last.split(/[\s{}]/).at(-1) ?? "";
  if (parts.length === 1) return [{ type: "placeholder" }];
  if (parts.length === 2) return [{ type: "function", typed, words: TYPES }];
  if (isChoice(type)) return [{ type: "key", typed, arg, kind: KINDS[type], more: ["other"] }];
  const [, styles = {}] = Object.entries(STYLES).find(([name]) => name === type) ?? [];
  return last.includes("::")
    ? []
    : [{ type: "value", typed, words: asWords(Object.keys(styles).filter(Boolean)) }];
}
