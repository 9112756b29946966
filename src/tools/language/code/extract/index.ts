/** Makes a message of a text in code, and puts a call in its place. The call is written like the file's others. */
import { MessageError } from "../../../../ast/errors.ts";
import type { Pattern, Range } from "../../../../ast/nodes.ts";
import { mergeText, patternMessage } from "../../../../ast/pattern.ts";
import type { Project } from "../../../../project/index.ts";
import { serializeMessage } from "../../../../serialize/serialize.ts";
import type { SourceFile, Sources } from "../../../check/usage/kept-sources.ts";
import { planAdd, stringOptionsFor } from "../../../refactor/add.ts";
import { Refusal, readableCatalog } from "../../../refactor/plan.ts";
import { fileEditOf } from "../../edits.ts";
import type { FileEdit } from "../../types.ts";
import { keysInFile } from "../keys.ts";
import { nodesOf, parseCode } from "../trees.ts";
import { chooseModel } from "./models.ts";
import { freeName, hasTextsAsIds, nameArguments } from "./names.ts";
import { type Insertion, type Passage, passageAt } from "./passages.ts";
import { writeCall } from "./write-call.ts";

/** Gives nothing where there is no text. What it gives throws a `Refusal` that says why it cannot be done. */
export function findExtraction(
  sources: Sources,
  file: SourceFile,
  range: Range,
): (() => Promise<FileEdit[]>) | undefined {
  const parsed = parseCode(file.path, file.text);
  const passage = parsed && passageAt(parsed, file, range);
  if (!passage) return undefined;
  return async () => {
    const { project } = sources;
    const nodes = nodesOf(parsed);
    const model = chooseModel(keysInFile(sources, file.path), nodes, passage);
    const names = nameArguments(passage.parts);
    const pattern = patternOf(passage, names);
    // An import would hide a global too, such as `confirm`.
    const isInUse = (name: string): boolean =>
      model.form.type === "import" &&
      nodes.some(({ visit: { node } }) => node.type === "Identifier" && node.name === name);
    const name = hasTextsAsIds(project.catalog)
      ? serializeFor(project, model.idStart, pattern)
      : freeName(project.catalog, model, passage.parts, isInUse);
    const [id, key] = [model.idStart + name, model.keyStart + name];
    const text = serializeFor(project, id, pattern);
    const isRaw = project.catalog.origin?.syntax.syntax?.bareNumbers === "raw";
    const values = new Map(
      Array.from(names, ([{ code }, name]) => [name, argumentFor(code, passage, isRaw)]),
    );
    const after = writeCall(model, passage, { key, text, values }, file);
    // In a template, a quote or a pair of braces in the call may end what holds it.
    const { sites } = sources.tryText(file, after);
    if (!sites.some((site) => site.key?.text === key))
      throw new Refusal("The call cannot be written safely in this place.");
    const { changes } = await planAdd(project, { id, text });
    return [...changes, { path: file.path, before: file.text, after }].map(fileEditOf);
  };
}

/** Numbers that name something, and so get no thousands separator. */
const LABEL = /year|version|(?:\bid|_id|\bport|code|number)$/i;

/** What to pass, so that the message shows it as the code did. */
function argumentFor(code: string, { setting }: Passage, showsNumbersRaw: boolean): string {
  // Markup shows nothing for a missing value.
  const mayBeMissing = setting !== "code" && /^[\w$.]+\?\.[\w$.?]+$/.test(code);
  const value = mayBeMissing ? `${code} ?? ""` : code;
  return !showsNumbersRaw && LABEL.test(code.replace(/(?<=[a-z])I[dD]$/, "_id")) ? `String(${value})` : value;
}

function patternOf({ parts }: Passage, names: Map<Insertion, string>): Pattern {
  return mergeText(
    parts.map((part) =>
      typeof part === "string"
        ? { type: "text", value: part }
        : { type: "expression", arg: { type: "variable-reference", name: names.get(part) ?? "" } },
    ),
  );
}

/** A new message's string, in the syntax of the file that takes its id. */
export function serializeFor(project: Project, id: string, pattern: Pattern): string {
  const catalog = readableCatalog(project, [project.catalog.sourceLocale]);
  try {
    return serializeMessage(patternMessage(pattern), stringOptionsFor(catalog, id));
  } catch (error) {
    throw error instanceof MessageError ? new Refusal(error.message) : error;
  }
}
