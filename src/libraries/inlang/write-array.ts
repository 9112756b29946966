/** Spells a lowered message as a variant array, which holds less than Paraglide can compile. */
import type { Declaration, FunctionReference, Message, Node } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { followDeclarations } from "../../meaning/declarations.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { createScope, type FileLimits, lowerMessage } from "./lower.ts";
import { keysOf } from "./paraglide-selectors.ts";
import { writePattern } from "./serialize.ts";

interface VariantArray {
  declarations: string[];
  selectors: string[];
  /** For each variant, its key such as `count=0, countPlural=*`, and its text. */
  match: [key: string, text: string][];
}

/** What the pattern by which Paraglide's plugin reads declarations takes. */
const LIMITS: FileLimits = {
  canDeclare: (operand, steps) => operand.type !== "literal" && steps.every(canSpell),
  nearestName: (name) => name.replace(/\W/g, "_") || "_",
};

const UNSPELLABLE_KEY = /[,=]|^\s|\s$|^\*?$/;

export function writeArray(
  original: Message,
  context: SerializeContext,
  { keepsSelectors }: { keepsSelectors: boolean },
): VariantArray {
  const report = (what: string, node?: Node): void => reportUnrepresentable(context, "inlang", what, node);
  const follow = followDeclarations(original, "inlang", context);
  const { message, selectors, differences } = lowerMessage(
    original,
    createScope([original], "raw", LIMITS),
    follow,
  );
  for (const { what, node, isKept } of differences) if (!isKept) report(what, node);
  for (const [index, node] of original.selectors.entries()) {
    if (!keepsSelectors && selectors[index]?.columns.some(({ takesBooleans }) => takesBooleans))
      report(`${describe(node)} as a selector of booleans, which Paraglide matches only as strings`, node);
  }
  for (const match of original.variants.flatMap(({ matches }) => matches))
    if (match.type === "literal-match" && UNSPELLABLE_KEY.test(match.value)) report(describe(match), match);

  const spell = createSpeller(original, "inlang", context);
  const nameInFile = namesInFile(message, (name) => spell(name, LIMITS.nearestName));
  const columns = joinColumns(message, nameInFile, () => report("two selectors on one argument"));
  return {
    declarations: message.declarations.flatMap((declaration) => writeDeclaration(declaration, nameInFile)),
    selectors: [...columns.keys()],
    match: message.variants.map(({ pattern }, row) => [
      Array.from(columns, ([name, keys]) => `${name}=${keys[row]}`).join(", "),
      writePattern(
        pattern,
        ({ arg = { type: "literal", value: "" } }) => (arg.type === "literal" ? arg : nameInFile(arg.name)),
        spell,
      ),
    ]),
  };
}

/** An array has no aliases. An argument that is computed or selected on gets a name of word characters throughout. */
function namesInFile(
  { declarations, selectors }: Message,
  toWord: (name: string) => string,
): (name: string) => string {
  const names = new Map<string, string>();
  const nameInFile = (name: string): string => names.get(name) ?? name;
  const respell = (name: string): unknown => names.set(name, toWord(nameInFile(name)));
  for (const { name } of selectors) respell(name);
  for (const declaration of declarations) {
    if (declaration.type !== "local-variable" || declaration.value.arg?.type !== "variable-reference")
      continue;
    const { name } = declaration.value.arg;
    respell(name);
    if (!declaration.value.annotation) names.set(declaration.name, nameInFile(name));
  }
  return nameInFile;
}

function writeDeclaration(declaration: Declaration, nameInFile: (name: string) => string): string[] {
  if (declaration.type === "input-variable") return [`input ${nameInFile(declaration.name)}`];
  const { arg, annotation } = declaration.value;
  if (!annotation || arg?.type !== "variable-reference") return [];
  const options = annotation.options.map(
    ({ name, value }) => ` ${name}=${value.type === "literal" ? value.value : `$${value.name}`}`,
  );
  return [`local ${declaration.name} = ${nameInFile(arg.name)}: ${annotation.name}${options.join("")}`];
}

/** The keys under each name. A name can be matched only once, so columns of one name become one. */
function joinColumns(
  message: Message,
  nameInFile: (name: string) => string,
  onConflict: () => void,
): Map<string, string[]> {
  const joined = new Map<string, string[]>();
  for (const [index, selector] of message.selectors.entries()) {
    const name = nameInFile(selector.name);
    const keys = keysOf(message, index).map((key) => key ?? "*");
    const earlier = joined.get(name) ?? keys;
    // A key that moves to the earlier column would outrank those of the columns between.
    const isLast = [...joined.keys()].at(-1) === name;
    const conflicts = (key: string, row: number): boolean =>
      key !== "*" && key !== earlier[row] && (earlier[row] !== "*" || !isLast);
    if (keys.some(conflicts)) onConflict();
    joined.set(
      name,
      earlier.map((key, row) => (key === "*" ? (keys[row] as string) : key)),
    );
  }
  return joined;
}

function canSpell({ name, options }: FunctionReference): boolean {
  const isWord = (text: string): boolean => /^\w+$/.test(text);
  return (
    isWord(name) &&
    options.every(
      ({ name, value }) =>
        isWord(name) && (value.type === "literal" ? /^[^\s$|]\S*$/.test(value.value) : isWord(value.name)),
    )
  );
}
