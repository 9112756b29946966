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
import { type Passage, passageAt } from "./passages.ts";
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
    const model = chooseModel(keysInFile(sources, file.path), nodesOf(parsed), passage);
    const values = nameArguments(passage.parts);
    const pattern = patternOf(passage, values);
    const isTaken = (name: string): boolean => model.form.type === "import" && passage.isDeclared(name);
    const name = hasTextsAsIds(project.catalog)
      ? serializeFor(project, model.idStart, pattern)
      : freeName(project.catalog, model, passage.parts, isTaken);
    const id = model.idStart + name;
    const text = serializeFor(project, id, pattern);
    const edits = writeCall(model, passage, { key: model.keyStart + name, text, values }, file);
    const { changes } = await planAdd(project, { id, text });
    return [...changes.map(fileEditOf), { path: file.path, before: file.text, edits }];
  };
}

function patternOf({ parts }: Passage, names: Map<string, string>): Pattern {
  return mergeText(
    parts.map((part) =>
      typeof part === "string"
        ? { type: "text", value: part }
        : { type: "expression", arg: { type: "variable-reference", name: names.get(part.code) ?? "" } },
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
