/**
 * Flutter's Application Resource Bundles: flat JSON, in which `@key` says more about the message `key`. Its
 * `description` is the message's, and its `placeholders` give numbers and dates their formats. A translation
 * inherits those from the source locale's file.
 */
import type { Path } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import { jsonBlocks, jsonKeys } from "../json/edit.ts";
import { json } from "../json/index.ts";
import { readJson } from "../json/read.ts";
import {
  type Addition,
  type Comment,
  type FileFormat,
  isVacant,
  type KeyChange,
  type Leaf,
} from "../types.ts";
import { editArb } from "./edit.ts";
import { createGroups } from "./groups.ts";
import { isPlaceholdersPath } from "./placeholders.ts";
import { leavesOf, readResources } from "./read.ts";

export const arb: FileFormat = {
  inheritsFromSource: true,
  defaultSyntax: () => "flutter",
  declaredLocale: (text) => /"@@locale"\s*:\s*"([\w-]+)"/.exec(text)?.[1],
  spellLocale: (locale) => locale.replaceAll("-", "_"),
  read(text, context) {
    const { resources, leaves, faults } = readResources(text);
    return {
      leaves: leavesOf(leaves, resources, context),
      faults,
      groups: createGroups(resources, context),
      holdsDescriptions: true,
    };
  },
  offsetOf: (text, leaf, index) =>
    isPlaceholdersPath(leaf.path) ? leaf.start : json.offsetOf(text, leaf, index),
  escape: json.escape,
  findComments: (text) => [...json.findComments(text), ...findNotes(text)],
  admit: (additions, _, onError) =>
    additions.map(flattened).filter((addition) => {
      const problem = explainRefusal(addition);
      const isWorthSaying = !isVacant(addition.value) && !isPlaceholdersPath(addition.path);
      if (problem && isWorthSaying) onError(new MessageError("unrepresentable", problem));
      return !problem;
    }),
  keysIn(text, context) {
    const keys = json.keysIn(text, context);
    const ofMetadata = ({ leaf, from, to }: KeyChange): KeyChange => ({
      leaf,
      from: [`@${from[0]}`],
      to: [`@${to[0]}`],
    });
    return { ...keys, rename: (changes) => keys.rename([...changes, ...changes.map(ofMetadata)]) };
  },
  // A message and its metadata stay together, below the file's own.
  blocksIn: (text) => jsonBlocks(text, (key) => (key.startsWith("@@") ? [] : [key.replace(/^@/, "")])),
  renameInNotes(text, leaf, from, to) {
    const pathOf = (name: string): Path => [`@${leaf.path[0]}`, "placeholders", name];
    return jsonKeys(text).rename([{ leaf, from: pathOf(from), to: pathOf(to) }]);
  },
  edit: editArb,
};

/** What only people and their tools read, apart from descriptions. */
const NOTE_KEY = /^(?:(?:@@)?x-|(?:example|context)$)/;

function findNotes(text: string): Comment[] {
  const isNote = ({ path }: Leaf): boolean => `${path[0]}`.startsWith("@") && NOTE_KEY.test(`${path.at(-1)}`);
  return readJson(text)
    .leaves.filter(isNote)
    .map(({ start, value }) => ({ start, text: String(value) }));
}

function flattened(addition: Addition): Addition {
  return isPlaceholdersPath(addition.path) ? addition : { ...addition, path: [addition.path.join(".")] };
}

function explainRefusal({ path, value }: Addition): string | undefined {
  if (`${path[0]}`.startsWith("@"))
    return `In an ARB file, the key "${path[0]}" would be metadata. It is left out.`;
  return typeof value === "string"
    ? undefined
    : `An ARB file holds only strings, so "${path[0]}" is left out.`;
}
