/** Turns changes of messages into changes of the JSON that holds them and their metadata. */
import type { Path } from "../../ast/entries.ts";
import { editJson } from "../json/edit.ts";
import { type Addition, type Changes, EMPTY_MAP, type FileContext, type Leaf, type Model } from "../types.ts";
import {
  ATTRIBUTES,
  isPlaceholdersPath,
  type Placeholder,
  type Placeholders,
  parse,
} from "./placeholders.ts";
import { PLACEHOLDER_DEPTH, placeholdersOf, type Resource, readResources } from "./read.ts";

/** Metadata follows its message, whose strings have ranks up to half a step after its own. */
const METADATA = 0.6;
const NEW_METADATA = 0.7;

type Value = Pick<Addition, "path" | "value">;

interface Editor {
  resources: Map<string, Resource>;
  context: FileContext;
  /** Of the JSON's own leaves. */
  changes: Changes;
  /** By the message's key. */
  ranks: Map<string, number>;
}

const keyOf = ({ path }: Value): string => `${path[0]}`;
const isText = ({ path }: Value): boolean => !isPlaceholdersPath(path);

export function editArb(text: string, wished: Changes, context: FileContext & { model?: Model }): string {
  const editor = startEditing(text, wished, context);
  const { resources, changes } = editor;
  if (text.trim() === "")
    changes.add.push({ path: ["@@locale"], value: context.locale.replaceAll("-", "_"), rank: -2 });

  const gone = new Set(
    [...changes.remove]
      .filter((leaf) => leaf.start === resources.get(keyOf(leaf))?.message?.start)
      .map(keyOf),
  );
  for (const addition of changes.add) gone.delete(keyOf(addition));
  for (const key of gone) removeMetadata(key, () => true, editor);

  for (const [leaf, description] of wished.describe) describe(keyOf(leaf), description, editor);
  for (const addition of wished.add)
    if (addition.description) describe(keyOf(addition), addition.description, editor);
  if (context.syntaxName === "flutter") {
    for (const [key, value] of wishedPlaceholders(wished))
      if (!gone.has(key)) setPlaceholders(key, parse(value), editor);
  }
  changes.add.sort((a, b) => a.rank - b.rank);
  return editJson(text, changes, context.model?.text);
}

function startEditing(text: string, wished: Changes, context: FileContext): Editor {
  const { resources } = readResources(text);
  const changes: Changes = {
    replace: new Map([...wished.replace].filter(([leaf]) => isText(leaf))),
    remove: new Set([...wished.remove].filter(isText)),
    add: wished.add.filter(isText),
    describe: new Map(),
    ranks: new Map([...wished.ranks].filter(([leaf]) => isText(leaf))),
  };
  const ranks = new Map<string, number>();
  for (const [leaf, rank] of changes.ranks) ranks.set(keyOf(leaf), rank);
  for (const addition of changes.add) ranks.set(keyOf(addition), addition.rank);
  for (const [key, rank] of ranks) {
    for (const leaf of resources.get(key)?.metadata ?? []) changes.ranks.set(leaf, rank + METADATA);
  }
  return { resources, context, changes, ranks };
}

/** By key, for the messages whose placeholders change. One that becomes untranslated keeps its own. */
function wishedPlaceholders({ remove, replace, add }: Changes): Map<string, string | undefined> {
  const wished = new Map<string, string | undefined>();
  for (const leaf of remove) if (!isText(leaf)) wished.set(keyOf(leaf), undefined);
  // A first translation inherits formats, which it may not want.
  for (const leaf of replace.keys()) if (leaf.value === "") wished.set(keyOf(leaf), undefined);
  for (const addition of add) wished.set(keyOf(addition), undefined);
  for (const [leaf, value] of replace) {
    if (!isText(leaf)) wished.set(keyOf(leaf), value);
    else if (value === "") wished.delete(keyOf(leaf));
  }
  for (const addition of add) {
    if (!isText(addition)) wished.set(keyOf(addition), String(addition.value));
    else if (addition.value === "") wished.delete(keyOf(addition));
  }
  return wished;
}

function describe(key: string, description: string, editor: Editor): void {
  removeMetadata(key, ([, field]) => field === "description", editor);
  if (description !== "") addMetadata(key, [{ path: ["description"], value: description }], editor);
}

/** A translation gets a placeholder of its own only where the one that it inherits will not do. */
function setPlaceholders(key: string, wished: Placeholders, editor: Editor): void {
  const { resources, context } = editor;
  const current = placeholdersOf(key, resources, context);
  const own = resources.get(key)?.placeholders;
  const unformatted = [...current]
    .filter(([name, { format }]) => format !== undefined && !wished.has(name))
    .map(([name, { type }]): [string, Placeholder] => [name, { type }]);
  const stale = new Map<string, Set<string>>();
  for (const [name, placeholder] of [...wished, ...unformatted]) {
    const differs = (attribute: keyof Placeholder): boolean =>
      JSON.stringify(placeholder[attribute]) !== JSON.stringify(current.get(name)?.[attribute]);
    if (current.has(name) && !ATTRIBUTES.some(differs)) continue;
    const attributes = own?.has(name) ? ATTRIBUTES.filter(differs) : ATTRIBUTES;
    stale.set(name, new Set(attributes));
    const values = attributes.flatMap((attribute) =>
      valuesOf(["placeholders", name, attribute], placeholder[attribute]),
    );
    // With no attribute left, it must still be declared.
    const isBare = ATTRIBUTES.every((attribute) => placeholder[attribute] === undefined);
    const staysDeclared = isBare && hasOtherAttributes(resources.get(key), name);
    addMetadata(
      key,
      isBare && !staysDeclared ? [{ path: ["placeholders", name], value: EMPTY_MAP }] : values,
      editor,
    );
  }
  const isStale = ([, field, name, attribute]: Path): boolean =>
    field === "placeholders" && stale.get(`${name}`)?.has(`${attribute}`) === true;
  removeMetadata(key, isStale, editor);
}

function hasOtherAttributes(resource: Resource | undefined, name: string): boolean {
  if (!resource?.placeholders.has(name)) return false;
  return resource.metadata.some(
    ({ path }) =>
      path[1] === "placeholders" &&
      path[2] === name &&
      !ATTRIBUTES.some((own) => own === path[PLACEHOLDER_DEPTH]),
  );
}

function valuesOf(path: Path, value: Placeholder[keyof Placeholder]): Value[] {
  if (typeof value !== "object") return value === undefined ? [] : [{ path, value }];
  return Object.entries(value).map(([name, value]) => ({ path: [...path, name], value }));
}

function addMetadata(key: string, values: Value[], { changes, ranks }: Editor): void {
  const rank = (ranks.get(key) ?? 0) + NEW_METADATA;
  for (const { path, value } of values) changes.add.push({ path: [`@${key}`, ...path], value, rank });
}

function removeMetadata(key: string, fits: (path: Path) => boolean, { resources, changes }: Editor): void {
  const leaves: Leaf[] = resources.get(key)?.metadata ?? [];
  for (const leaf of leaves) if (fits(leaf.path)) changes.remove.add(leaf);
}
