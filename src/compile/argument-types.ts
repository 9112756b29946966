import { getInputs, type Input } from "../ast/inputs.ts";
import type { Message } from "../ast/nodes.ts";
import { hasReferences } from "../references/find.ts";
import { unicodeEscape } from "../serialize/unicode-escape.ts";

const NUMBER = "number | bigint";
const TYPES: Record<Input["type"], string> = {
  string: "string",
  number: NUMBER,
  date: "Date | number | `${number}-${number}-${string}`",
  list: "readonly unknown[]",
  currency: `{ value: ${NUMBER}; currency: string }`,
  unit: `{ value: ${NUMBER}; unit: string }`,
  unknown: "NonNullable<unknown>",
};

const POSITION = /^_\d+$/;

/** A string literal that is safe in a script, also inside an HTML page. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[<\u2028\u2029]/g, unicodeEscape);
}

/**
 * The type of a bundle's arguments. The first message names them, and any translation can tell more of their types.
 *
 * @param written The first message before its references were inlined. It may name arguments that no longer show.
 */
export function argumentsType(messages: Message[], written = messages[0]): string {
  const inputs = messages.map(getInputs);
  const named = [...(inputs[0] ?? []), ...(written && written !== messages[0] ? getInputs(written) : [])];
  let keys: Key[] | undefined;
  const fields: string[] = [];
  const choices: string[] = [];
  const positions: { name: string; type: string }[] = [];
  for (const name of new Set(named.map((input) => input.name))) {
    const types = inputs.flat().flatMap((input) => (input.name === name ? input.type : []));
    const kind =
      types.find((type) => type !== "unknown" && type !== "string") ??
      (types.includes("string") ? "string" : "unknown");
    const hasKey = (pattern: RegExp): boolean => {
      keys ??= messages.flatMap(keysOf);
      return keys.some(({ argument, value }) => argument === name && pattern.test(value));
    };
    const type =
      kind === "string"
        ? `string${hasKey(/^-?\d/) ? " | number" : ""}${hasKey(/^(true|false)$/) ? " | boolean" : ""}`
        : TYPES[kind];
    const field = `${literal(name)}: ${type}`;
    // `user.name` can be a key or a path.
    const path = name.split(".");
    if (POSITION.test(name)) positions.push({ name, type });
    else if (path.length === 1 || path.includes("")) fields.push(field);
    else
      choices.push(
        `({ ${field} } | ${path.reduceRight((inner, key) => `{ ${literal(key)}: ${inner} }`, type)})`,
      );
  }
  if (positions.length > 0) choices.push(positionsType(positions));
  const all = [...(fields.length > 0 ? [`{ ${fields.join("; ")} }`] : []), ...choices];
  // Nothing is known of the message that a variable names.
  if (messages[0] && hasReferences(messages[0])) all.push("Record<string, unknown>");
  return all.join(" & ") || "Record<never, never>";
}

/** `_0` can also be `0`, which a list has. */
function positionsType(positions: { name: string; type: string }[]): string {
  const named = positions.map(({ name, type }) => `${literal(name)}: ${type}`);
  const numbered = positions.map(({ name, type }) => `${literal(name.slice(1))}: ${type}`);
  return `({ ${named.join("; ")} } | { ${numbered.join("; ")} })`;
}

/** A literal key, and the argument that its selector reads. */
interface Key {
  argument: string;
  value: string;
}

function keysOf({ declarations, variants }: Message): Key[] {
  const argumentsByLocal = new Map<string, string>();
  for (const declaration of declarations) {
    const arg = declaration.type === "local-variable" ? declaration.value.arg : undefined;
    if (arg?.type === "variable-reference")
      argumentsByLocal.set(declaration.name, argumentsByLocal.get(arg.name) ?? arg.name);
  }
  return variants
    .flatMap(({ matches }) => matches)
    .filter((match) => match.type === "literal-match")
    .map(({ key, value }) => ({ argument: argumentsByLocal.get(key) ?? key, value }));
}
