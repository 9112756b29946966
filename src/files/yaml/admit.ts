import type { Path } from "../../ast/entries.ts";
import { rails } from "../../libraries/rails/index.ts";
import { resolveClashes } from "../tree/clashes.ts";
import type { Addition, FileFormat } from "../types.ts";

const DOTTED_WORDS = /^[^\s.]+(\.[^\s.]+){1,50}$/;

export const admitToYaml: FileFormat["admit"] = (
  additions,
  staying,
  onError,
  _text,
  { syntaxName, model },
) => {
  const isNewToRails = syntaxName === rails.name && !model;
  return resolveClashes(isNewToRails ? additions.map(nestDottedKeys) : additions, staying, onError);
};

/** Rails splits an id at each dot, and so finds no key that has one. */
function nestDottedKeys(addition: Addition): Addition {
  const split = (key: string | number): Path =>
    typeof key === "string" && DOTTED_WORDS.test(key) ? key.split(".") : [key];
  return { ...addition, path: addition.path.flatMap(split) };
}
