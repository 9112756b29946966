/** What `ng extract-i18n --format json` writes: a `locale`, and the messages by id in `translations`. */
import type { Path } from "../../ast/entries.ts";
import { admitToJson } from "../tree/clashes.ts";
import type { Addition, FileFormat } from "../types.ts";
import { editJson, jsonKeys } from "./edit.ts";
import { readJson } from "./read.ts";

const TRANSLATIONS = "translations";
const HEAD = /^\s*\{\s*"locale"\s*:\s*"([\w-]+)"\s*,\s*"translations"/;

export const isAngularFile = (text: string): boolean => /"translations"\s*:\s*\{/.test(text);

export const localeOfAngularFile = (text: string): string | undefined => HEAD.exec(text)?.[1];

const inFile = (path: Path): Path => [TRANSLATIONS, path.join(".")];

export const angularFile: Pick<FileFormat, "read" | "admit" | "edit" | "keysIn"> = {
  read(text) {
    const { leaves, faults } = readJson(text);
    const messages = leaves.filter(({ path }) => path.length > 1 && path[0] === TRANSLATIONS);
    return { leaves: messages.map((leaf) => ({ ...leaf, path: leaf.path.slice(1) })), faults };
  },
  admit: (additions, staying, onError) =>
    admitToJson(
      additions.map((addition) => ({ ...addition, path: [addition.path.join(".")] })),
      staying,
      onError,
    ),
  edit(text, changes, { model, locale }) {
    const head: Addition[] = isAngularFile(text) ? [] : [{ path: ["locale"], value: locale, rank: -1 }];
    const add = [...head, ...changes.add.map((addition) => ({ ...addition, path: inFile(addition.path) }))];
    return editJson(text, { ...changes, add }, model?.text);
  },
  keysIn(text) {
    const keys = jsonKeys(text);
    return {
      ...keys,
      rename: (changes) =>
        keys.rename(changes.map(({ leaf, from, to }) => ({ leaf, from: inFile(from), to: inFile(to) }))),
    };
  },
};
