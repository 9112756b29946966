/** The fixes of an unknown id in code. */
import { createLocator } from "../../../files/position.ts";
import type { CodeFix } from "../../../libraries/rules.ts";
import { shortened } from "../../../meaning/wording.ts";
import type { Clues, Request, Site } from "./evidence.ts";
import type { Existing } from "./existing.ts";
import { respellInCode } from "./respell-in-code.ts";
import { literalOf } from "./shapes.ts";

export interface ReadCode {
  evidence: Clues;
  /** By path. */
  texts: Map<string, string>;
  /** Reads a file once more, for the exact places of its keys. */
  sitesIn(path: string): Site[];
  /** The folder of the package that a file is in. */
  rootOf(path: string): string;
}

/** @param guesses The ids that may be meant. One that the call's translator cannot reach gives no fix. */
export function respellId(
  request: Request,
  guesses: string[],
  code: ReadCode,
  existing: Existing,
): CodeFix[] {
  const { file = "", line, column } = request.place ?? {};
  const text = code.texts.get(file) ?? "";
  const locate = createLocator(text);
  const isHere = ({ use, start }: Site): boolean =>
    use === "key" && locate(start).line === line && locate(start).column === column;
  const spelling = code.sitesIn(file).find(isHere)?.key;
  const written = literalOf(request.key);
  // A constant may give a part of the key.
  if (!spelling || spelling.text !== written) return [];
  return guesses.flatMap((id) => {
    const names = id.split(".");
    const ends = names.map((_, index) => names.slice(index).join("."));
    const qualified = ends.map((end) => end.replace(".", ":"));
    // The key keeps as many names as it has, if it can.
    const count = written.split(/[.:]/).length;
    const key = (written.includes(":") ? [...qualified, ...ends] : [...ends, ...qualified])
      .filter((end) => end.split(/[.:]/).length >= Math.min(count, names.length))
      .sort((a, b) => a.length - b.length)
      .find((end) => existing.isFound({ ...request, key: [end] }));
    const splice = key && respellInCode(spelling, key, text);
    if (!splice) return [];
    const title = `Change "${shortened(written)}" to "${shortened(key)}"`;
    return { title, file, range: [splice.start, splice.end], text: splice.text };
  });
}
