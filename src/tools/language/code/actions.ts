/** The fixes of an unknown id, and the extraction of a text. */
import type { Range } from "../../../ast/nodes.ts";
import { shortened } from "../../../meaning/wording.ts";
import { fixesOf } from "../../check/fixes/index.ts";
import { createContext } from "../../check/index.ts";
import { isCall, optionsOf } from "../../check/usage/expressions.ts";
import type { SourceFile, Sources } from "../../check/usage/kept-sources.ts";
import { planAdd } from "../../refactor/add.ts";
import { Refusal } from "../../refactor/plan.ts";
import { fileEditOf } from "../edits.ts";
import type { Action, FileEdit, RangedFinding } from "../types.ts";
import { findExtraction, serializeFor } from "./extract/index.ts";
import { TEXT_OPTIONS } from "./extract/write-call.ts";
import { judgeFile } from "./findings.ts";
import { nodesOf, parseCode, rangeIn, stringValueOf } from "./trees.ts";

export interface CodeAction extends Action {
  kind: "fix" | "extract";
  /** Why it cannot be done. It then has no changes. */
  refusal?: string;
}

/** Each new message costs a trial save, and a selection may hold any number of findings. */
const MAX_MENDED = 5;

export async function actionsInCode(sources: Sources, path: string, range: Range): Promise<CodeAction[]> {
  const file = sources.fileAt(path);
  if (!file) return [];
  const { project } = sources;
  const actions: CodeAction[] = [];
  const touched = judgeFile(sources, path).filter(
    ({ finding }) => finding.range[0] <= range[1] && range[0] <= finding.range[1],
  );
  for (const { finding, found } of touched.slice(0, MAX_MENDED)) {
    for (const { title, edits } of fixesOf(found, createContext(project.catalog))) {
      const changes = [{ path, before: file.text, edits: edits.map(({ range, text }) => ({ range, text })) }];
      actions.push({ kind: "fix", title, finding, changes });
    }
    const { id } = finding;
    if (id === undefined) continue;
    const added = await orRefusal(async () => {
      const text =
        shownTextAt(file, finding) ?? serializeFor(project, id, [{ type: "text", value: wordsOf(id) }]);
      return (await planAdd(project, { id, text })).changes.map(fileEditOf);
    });
    actions.push({ kind: "fix", title: `Add the message "${shortened(id)}"`, finding, ...added });
  }
  const extract = findExtraction(sources, file, range);
  if (extract)
    actions.push({ kind: "extract", title: "Extract to a message", ...(await orRefusal(extract)) });
  return actions;
}

async function orRefusal(plan: () => Promise<FileEdit[]>): Promise<Pick<CodeAction, "changes" | "refusal">> {
  try {
    return { changes: await plan() };
  } catch (error) {
    if (error instanceof Refusal) return { changes: [], refusal: error.message };
    throw error;
  }
}

/** What the app shows for want of the message: a text beside the key, or a key that is one. It is in the library's syntax. */
function shownTextAt(file: SourceFile, { range }: RangedFinding): string | undefined {
  const { key, passes, request } = file.read().sites.find(({ start }) => start === range[0]) ?? {};
  const hasDefault = request?.hasDefault || passes?.some((name) => name.startsWith("defaultValue_"));
  if (!hasDefault) return key?.text.includes(" ") ? key.text.replace(/^[^\s:]+:(?=\S)/, "") : undefined;
  const text = defaultTextAt(file, range);
  if (text === undefined)
    throw new Refusal("The text that the code gives is not one string. Add the message by hand.");
  return text;
}

function defaultTextAt({ path, text }: SourceFile, range: Range): string | undefined {
  const key = nodesOf(parseCode(path, text)).findLast(
    ({ visit, tree }) => `${rangeIn(tree, visit.node)}` === `${range}`,
  );
  for (let outer = key?.visit.parent; outer; outer = outer.parent) {
    const { node } = outer;
    if (!isCall(node) && node.type !== "JSXOpeningElement") continue;
    const holders = isCall(node) ? node.arguments : [node];
    const options = holders.flatMap((holder) =>
      TEXT_OPTIONS.map((name) => optionsOf(holder).values.get(name)),
    );
    return [holders[1], ...options].map(stringValueOf).find(Boolean);
  }
  return undefined;
}

/** A first text for a message: "Save changes" for `form.saveChanges`. */
function wordsOf(id: string): string {
  const name = id.split(".").findLast(Boolean) ?? id;
  const words = name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, " ")
    .trim()
    .toLowerCase();
  return words.replace(/^./u, (first) => first.toUpperCase()) || id;
}
