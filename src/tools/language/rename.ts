import { isName } from "../../ast/names.ts";
import type { Project } from "../../project/index.ts";
import { editStrings } from "../../project/save/edit-document.ts";
import type { Code } from "../check/usage/index.ts";
import { type Refactoring, Refusal } from "../refactor/plan.ts";
import { planRename } from "../refactor/rename.ts";
import { planVariableRename } from "../refactor/rename-variable.ts";
import { declarationInMessage, touches, variableAt, variablesIn } from "./message/names.ts";
import { referenceAt } from "./navigation.ts";
import { keyRangeOf, type Spot, spotAt } from "./strings.ts";
import type { RenameTarget } from "./types.ts";

type Target = RenameTarget & { kind: "local" | "argument" | "id" };

export function renameTargetAt(project: Project, path: string, offset: number): RenameTarget | undefined {
  const spot = spotAt(project, path, offset);
  const target = spot && targetAt(spot, offset);
  return target && { range: target.range, name: target.name };
}

function targetAt(spot: Spot, offset: number): Target | undefined {
  const { stored, leaf, inString } = spot;
  const reference = referenceAt(spot);
  const variable = inString && variableAt(inString.string.source, inString.index, inString.options);
  if (variable) {
    const { string, index, options } = inString;
    const isLocal = declarationInMessage(string.source, index, options)?.keyword === ".local";
    return {
      kind: isLocal ? "local" : "argument",
      name: variable.name,
      range: string.toFile(variable.range),
    };
  }
  if (reference) return { kind: "id", ...reference };
  const range = keyRangeOf(leaf);
  return touches(range, offset) ? { kind: "id", name: stored.item.id, range } : undefined;
}

/**
 * Throws a `Refusal` that says why it cannot be done.
 *
 * @param newName A whole id, or a variable's name with or without its `$`.
 * @param code The app's sources, read with their sites.
 */
export async function renameAt(
  project: Project,
  path: string,
  offset: number,
  newName: string,
  code?: Code,
): Promise<Refactoring> {
  const spot = spotAt(project, path, offset);
  const target = spot && targetAt(spot, offset);
  if (!target) throw new Refusal("Only a variable or a message's id can be renamed.");
  const { kind, name: from } = target;
  if (kind === "id") return planRename(project, from, newName, code);
  const to = newName.replace(/^\$/, "");
  if (kind === "local") return renameLocal(spot, from, to);
  return planVariableRename(project, { id: spot.stored.item.id, from, to }, code);
}

function renameLocal({ stored: { document }, leaf, inString }: Spot, from: string, to: string): Refactoring {
  const variables = variablesIn(leaf.value, inString?.options ?? {});
  if (!isName(to)) throw new Refusal(`"${to}" cannot be the name of a variable.`);
  if (variables.some(({ name }) => name === to.normalize()))
    throw new Refusal(`This message already has a variable "${to}".`);
  const splices = variables
    .filter(({ name }) => `${name}.`.startsWith(`${from}.`))
    .map(({ name, range: [start, end] }) => ({ start, end, text: to + name.slice(from.length) }));
  const { path, text: before } = document.file;
  const after = editStrings(document, new Map([[leaf, splices]])).text;
  return { changes: [{ path, before, after }], records: {}, looseEnds: [] };
}
