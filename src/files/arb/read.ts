import type { Path } from "../../ast/entries.ts";
import type { Parameters } from "../../libraries/flutter/format.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { FileFault } from "../fault.ts";
import { readJson } from "../json/read.ts";
import { type FileContext, isVacant, type Leaf } from "../types.ts";
import { type Placeholder, type Placeholders, placeholdersPath, stringify } from "./placeholders.ts";

/** A message and its metadata. A file may have either without the other. */
export interface Resource {
  /** Of a key that stands twice, the last. */
  message?: Leaf;
  /** The values under `@key`. */
  metadata: Leaf[];
  /** Where the last `@key` begins, if there are several. Only that one counts. */
  metadataStart?: number;
  placeholders: Placeholders;
}

/** A message's leaf, which tells its translations what they inherit. */
interface MessageLeaf extends Leaf {
  placeholders?: Placeholders;
}

interface Resources {
  /** By the message's key. */
  resources: Map<string, Resource>;
  /** Those of the messages, in the file's order. */
  leaves: Leaf[];
  faults: FileFault[];
}

/** The keys that lead to a placeholder: `@key`, `placeholders` and its name. */
export const PLACEHOLDER_DEPTH = 3;

export function readResources(text: string): Resources {
  const { leaves: values, faults } = readJson(text);
  const resources = new Map<string, Resource>();
  const leaves: Leaf[] = [];
  // A repeated `@key` is a repeated comment, or comes with a repeated message, which is reported itself.
  const isRepeatedMetadata = ({ offset }: FileFault): boolean => text.startsWith('"@', offset);
  const repeats = faults.filter(isRepeatedMetadata).reverse();
  for (const leaf of values) {
    const repeat = (repeats.at(-1)?.offset ?? leaf.end) < leaf.end ? repeats.pop() : undefined;
    const key = `${leaf.path[0]}`;
    const name = key.startsWith("@") ? key.slice(1) : key;
    if (name.startsWith("@")) continue;
    const resource = getOrCreate(resources, name, () => ({ metadata: [], placeholders: new Map() }));
    if (repeat) resource.metadataStart = repeat.offset;
    if (name !== key) resource.metadata.push(leaf);
    else if (leaf.path.length === 1 && (typeof leaf.value === "string" || leaf.value === null)) {
      resource.message = leaf;
      leaves.push(leaf);
    } else
      throw new FileFault(
        `In an ARB file, "${key}" must be a string. Messages cannot be nested.`,
        leaf.start,
      );
  }
  for (const resource of resources.values()) {
    // With no message, `@key` is often a comment, and gen-l10n does not read it.
    if (!resource.message) continue;
    const { metadata, metadataStart = 0 } = resource;
    for (const leaf of metadata) if (leaf.start > metadataStart) readMetadata(leaf, resource);
  }
  return { resources, leaves, faults: faults.filter((fault) => !isRepeatedMetadata(fault)) };
}

function readMetadata(leaf: Leaf, { message, placeholders }: Resource): void {
  const { path, value } = leaf;
  const [, field, name, ...attribute] = path;
  if (field === "description" && path.length === 2 && typeof value === "string" && message)
    message.description = value;
  if (field !== undefined && typeof field !== "number" && field !== "placeholders") return;
  const endsEarly = path.length <= PLACEHOLDER_DEPTH && !isVacant(value);
  const isList = path.slice(0, PLACEHOLDER_DEPTH + 1).some((step) => typeof step === "number");
  if (endsEarly || isList) {
    const sentence = `"${path[0]}", its "placeholders" and each placeholder must be objects in braces.`;
    throw new FileFault(sentence, leaf.start);
  }
  if (name === undefined) return;
  const placeholder = getOrCreate(placeholders, `${name}`, () => ({}));
  readAttribute(attribute, leaf, placeholder);
}

function readAttribute([name, parameter, ...deeper]: Path, { value }: Leaf, placeholder: Placeholder): void {
  if (typeof value === "symbol" || typeof value === "object" || deeper.length > 0) return;
  if (name === "optionalParameters" && parameter !== undefined) {
    // With no prototype, any name is only a name.
    const parameters: Parameters = placeholder.optionalParameters ?? Object.create(null);
    parameters[parameter] = value;
    placeholder.optionalParameters = parameters;
  } else if (parameter !== undefined) return;
  if ((name === "type" || name === "format") && typeof value === "string") placeholder[name] = value;
  if (name === "isCustomDateFormat" && `${value}` === "true") placeholder.isCustomDateFormat = true;
}

/** The source locale's message for a translation. */
export function templateOf(key: string, { side, sourceLeaf }: FileContext): MessageLeaf | undefined {
  return side === "translation" ? sourceLeaf?.([key]) : undefined;
}

/** A translation's own placeholder takes the place of the source's as a whole. */
export function placeholdersOf(
  key: string,
  resources: Map<string, Resource>,
  context: FileContext,
): Placeholders {
  return new Map([
    ...(templateOf(key, context)?.placeholders ?? []),
    ...(resources.get(key)?.placeholders ?? []),
  ]);
}

/** The messages' leaves. Under the syntax `flutter`, each is followed by one for its placeholders, if it has any. */
export function leavesOf(messages: Leaf[], resources: Map<string, Resource>, context: FileContext): Leaf[] {
  const isSource = context.side !== "translation";
  return messages.flatMap((leaf: MessageLeaf) => {
    const key = `${leaf.path[0]}`;
    const resource = resources.get(key);
    if (resource?.message !== leaf) return leaf;
    leaf.placeholders = resource.placeholders;
    const isUntranslated = leaf.value === null || (leaf.value === "" && !isSource);
    if (context.syntaxName !== "flutter" || isUntranslated) return leaf;
    const value = stringify(placeholdersOf(key, resources, context), isSource);
    const { keyStart, keyEnd } = leaf;
    if (value === undefined) return leaf;
    return [leaf, { path: placeholdersPath(key), value, keyStart, keyEnd, start: keyStart, end: keyEnd }];
  });
}
