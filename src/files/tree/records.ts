/** Some files hold a record of fields under each top key, and one field is the message. They are a view of a tree. */
import type { Path } from "../../ast/entries.ts";
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { groupBy } from "../../meaning/maps.ts";
import { type Addition, type Changes, type FileContents, isVacant, type Leaf } from "../types.ts";
import { toDraft } from "./draft.ts";
import { type FlowStyle, writeFlow } from "./flow.ts";

export type KeySpan = Pick<Leaf, "keyStart" | "keyEnd">;

export interface TreeContents extends FileContents {
  /** Where each top key stands that has leaves below it. */
  topKeys: Map<string, KeySpan>;
}

/** By top key, all leaves below it. */
export type Records = Map<string, Leaf[]>;

const ONE_LINE: FlowStyle = { newline: "", unit: "", colon: ":", quote: JSON.stringify };

export function isSchema({ path }: { path: Path }): boolean {
  return path.length === 1 && path[0] === "$schema";
}

export function recordsOf(leaves: Leaf[]): Records {
  const members = leaves.filter((leaf) => !isSchema(leaf));
  return groupBy(members, ({ path }) => `${path[0]}`);
}

/** The field of that name, if it is a string. Of two, the last counts. */
export function textField(record: Leaf[], name: string): Leaf | undefined {
  return record.findLast(
    ({ path, value }) => path.length === 2 && path[1] === name && typeof value === "string",
  );
}

const descriptionLeaves = (record: Leaf[]): Leaf[] => record.filter(({ path }) => path[1] === "description");

/** A field as the catalog sees it: at the record's own key, and with its description. One that is an object is JSON. */
export function asMessage(field: Leaf, record: Leaf[], { topKeys }: TreeContents): Leaf {
  const leaf = { ...field, ...topKeys.get(`${field.path[0]}`) };
  const text = textField(record, "description");
  if (text) return { ...leaf, description: String(text.value) };
  const parts = descriptionLeaves(record).filter(({ path }) => path.length > 2);
  if (parts.length === 0) return leaf;
  const draft = toDraft(
    parts.map((part) => ({ ...part, rank: 0 })),
    2,
  );
  return { ...leaf, description: writeFlow(draft, ONE_LINE, undefined) };
}

/**
 * Turns changes of messages into changes of fields. A record goes as a whole, with its message.
 *
 * @param fieldsOf Gives the fields for an addition, less its description.
 */
export function toFieldChanges(
  changes: Changes,
  records: Records,
  fieldsOf: (addition: Addition) => Addition[],
): Changes {
  const recordOf = ({ path }: Leaf): Leaf[] => records.get(`${path[0]}`) ?? [];
  const replace = new Map(changes.replace);
  const goneRecords = new Set(Array.from(changes.remove, recordOf));
  const remove = new Set([...goneRecords].flat());
  const add: Addition[] = [];
  const describe = ({ path }: { path: Path }, value: string, rank: number): void => {
    if (value !== "") add.push({ path: [`${path[0]}`, "description"], value, rank });
  };

  for (const addition of changes.add) {
    add.push(...(isSchema(addition) ? [addition] : fieldsOf(addition)));
    describe(addition, addition.description ?? "", addition.rank);
  }
  for (const [leaf, description] of changes.describe) {
    const text = textField(recordOf(leaf), "description");
    if (text && description !== "") replace.set(text, description);
    else {
      for (const part of descriptionLeaves(recordOf(leaf))) remove.add(part);
      describe(leaf, description, changes.ranks.get(leaf) ?? 0);
    }
  }
  return { ...changes, replace, remove, add: add.toSorted((a, b) => a.rank - b.rank), describe: new Map() };
}

/** A record has no place for a number or a boolean of another file. */
export function onlyStrings(additions: Addition[], onError: ErrorHandler): Addition[] {
  for (const { path, value } of additions) {
    if (typeof value === "string" || isVacant(value)) continue;
    const sentence = `The value of "${path.join(".")}" is no text, and this file holds only messages.`;
    onError(new MessageError("unrepresentable", sentence));
  }
  return additions.filter(({ value }) => typeof value === "string");
}
