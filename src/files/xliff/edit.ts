/** From a catalog's changes to those of a document's units. */
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { FileFault } from "../fault.ts";
import { applySplices, type Splice } from "../splice.ts";
import type { Addition, Changes, FileContext, Keys, Leaf, Model } from "../types.ts";
import { contentRange, declaredEncoding, prefixOf, textOf } from "../xml/read.ts";
import { canHold, type Manner, mannerOf, removeElement, setAttributes, setContent } from "../xml/write.ts";
import { type Adding, addUnits, NOT_IN_IDS, stepOf } from "./add-units.ts";
import { writeDocument } from "./create.ts";
import { angular } from "./dialects/angular.ts";
import { dialectOf } from "./dialects/index.ts";
import { readDocument, type Unit, type XliffDocument } from "./document.ts";
import { type Editing, removeTarget, setSource, setTarget } from "./edit-unit.ts";
import { DECLARED_SYNTAXES, datatypeOf } from "./head.ts";
import { keysOf } from "./keys.ts";
import { describe } from "./notes.ts";
import { stateOf } from "./states.ts";
import { hasSourceLocaleTarget, readSource } from "./values.ts";

const CONTROL = "has a control character, which XML cannot hold.";

/** A unit has one key, so a path is joined. */
export function admit(additions: Addition[], _staying: Leaf[], onError: ErrorHandler): Addition[] {
  return additions.flatMap((addition) => {
    const id = addition.path.join(".");
    const fault = faultOf(id, addition);
    if (fault) onError(new MessageError("unrepresentable", `${JSON.stringify(id)} is left out. ${fault}`));
    return fault || typeof addition.value !== "string" ? [] : [{ ...addition, path: [id] }];
  });
}

function faultOf(id: string, { value, description = "" }: Addition): string | undefined {
  if (typeof value === "number" || typeof value === "boolean") return "XLIFF holds only text.";
  if (!canHold(id)) return `Its id ${CONTROL}`;
  return canHold(description) ? undefined : `Its description ${CONTROL}`;
}

export function editXliff(given: string, changes: Changes, context: FileContext & { model?: Model }): string {
  const { side, syntaxName } = context;
  const isBlank = given.trim() === "";
  const needsModel = isBlank || (changes.add.length > 0 && side !== "translation");
  const model = needsModel && context.model ? readDocument(context.model.text) : undefined;
  const text = isBlank ? newDocument(context, model) : given;
  const document = readDocument(text);
  const { version, units } = document;
  const dialect = dialectOf(syntaxName);
  const style = { ...mannerOf(text), version, dialect, prefix: prefixOf(units[0]?.element ?? document.root) };
  const hasStates = units.some(({ segments }) => stateOf(segments[0], version) !== undefined);
  const editing: Editing = { document, style, hasStates };

  const byStart = new Map(units.map((unit) => [unit.element.start, unit]));
  const unitOf = ({ keyStart }: Leaf): Unit => byStart.get(keyStart) as Unit;
  const set = (unit: Unit, value: string): Splice[] => {
    const isTarget =
      side === "translation" || (side === "source" && hasSourceLocaleTarget(unit, document, dialect));
    if (!isTarget) return setSource(unit, value, editing);
    if (value !== "") return setTarget(unit, value, editing);
    // In the source locale, the source would show in place of an empty target.
    const sources = side === "source" ? unit.segments.map(({ source }) => setContent(text, source, "")) : [];
    return [...sources, ...removeTarget(unit, editing)];
  };
  const remove = (unit: Unit): Splice[] => {
    const keepsSource = side === "translation" && readSource(unit, document, dialect).value !== "";
    return keepsSource ? removeTarget(unit, editing) : [removeElement(text, unit.element)];
  };
  const step = stepOf(document);
  const setDescription = (unit: Unit, description: string): Splice[] => {
    if (!canHold(description)) throw new FileFault(`A description ${CONTROL}`, unit.element.start);
    return describe(unit, description, text, style, step);
  };

  // A translation with no source text has a unit already.
  const keys =
    side === "embedded-source" && changes.add.length > 0
      ? keysOf(document, dialect, context.sourceLeaves?.())
      : [];
  const byKey = new Map(Array.from(keys, ([unit, key]) => [key, unit]));
  const existing = ({ path }: Addition): Unit | undefined => byKey.get(path.join("."));
  const adding: Adding = {
    ...editing,
    model,
    isModelOfSource: context.model?.locale === context.sourceLocale,
    side,
    ranked: [...changes.ranks]
      .filter(([leaf]) => !changes.remove.has(leaf))
      .map(([leaf, rank]) => ({ unit: unitOf(leaf), rank })),
  };
  const splices = [
    redeclareSyntax(document, syntaxName, style),
    ...Array.from(changes.replace, ([leaf, value]) => set(unitOf(leaf), value)),
    ...Array.from(changes.describe, ([leaf, description]) => setDescription(unitOf(leaf), description)),
    ...changes.add.map((addition) => {
      const unit = existing(addition);
      if (!unit) return [];
      const { value, description } = addition;
      return [...set(unit, String(value)), ...(description ? setDescription(unit, description) : [])];
    }),
    addUnits(
      changes.add.filter((addition) => !existing(addition)),
      adding,
    ),
    ...Array.from(changes.remove, (leaf) => remove(unitOf(leaf))),
  ];
  return applySplices(text, splices.flat());
}

export function xliffKeys(text: string, { syntaxName }: FileContext): Keys {
  const { units, version } = readDocument(text);
  const manner = mannerOf(text);
  const byStart = new Map(units.map((unit) => [unit.element.start, unit]));
  return {
    rename: (changes) =>
      changes.flatMap(({ leaf, from, to }) => {
        const { element, id, name, segments } = byStart.get(leaf.keyStart) as Unit;
        const key = `${to[0]}`;
        const fitsId = version === 1 || dialectOf(syntaxName) === angular || key.search(NOT_IN_IDS) < 0;
        const changesId = id === from[0] && fitsId;
        // With no name, Symfony finds a unit by its source, which would stay the old key.
        const needsName = !changesId || (name ?? textOf(text, segments[0].source)) === id;
        const wanted = {
          ...(changesId && { id: key }),
          ...(needsName && { [version === 1 ? "resname" : "name"]: key }),
        };
        return setAttributes(text, element, wanted, manner);
      }),
    belongingsOf: ({ keyStart }) => [contentRange(text, (byStart.get(keyStart) as Unit).element)],
  };
}

/** A file that names its syntax must not go on naming it after a conversion in place. */
function redeclareSyntax(
  { text, files }: XliffDocument,
  syntaxName: string | undefined,
  manner: Manner,
): Splice[] {
  return files
    .filter(({ attributes }) => DECLARED_SYNTAXES.some((name) => attributes.datatype === datatypeOf(name)))
    .flatMap((file) => setAttributes(text, file, { datatype: datatypeOf(syntaxName) }, manner));
}

/** It has the model's version, and its `<file>`s if those are several. With no model it is in 1.2. */
function newDocument(
  { locale, sourceLocale, syntaxName }: FileContext,
  model: XliffDocument | undefined,
): string {
  const files = model && model.files.length > 1 ? model.files.map(({ attributes }) => attributes) : [{}];
  const wanted = {
    sourceLocale,
    targetLocale: locale === sourceLocale ? undefined : locale,
    syntaxName,
    encoding: declaredEncoding(model?.text ?? "") ?? "UTF-8",
    // The model's inline elements are copied as they are spelled, prefixes and all.
    namespaces: Object.fromEntries(
      Object.entries(model?.root.attributes ?? {}).filter(([name]) => name.startsWith("xmlns:")),
    ),
    files: files.map(({ id, original }) => ({ id, original, lines: [] })),
  };
  const manner = mannerOf(model?.text ?? "");
  const prefix = model ? prefixOf(model.root) : "";
  return writeDocument(wanted, { ...manner, version: model?.version ?? 1, prefix, step: stepOf(model) });
}
