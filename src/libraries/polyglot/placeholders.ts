import { bareVariable, type Interpolator, literally, type Placeholder } from "../interpolation.ts";
import type { PolyglotSettings } from "./settings.ts";

/** A name is all that stands between the marks, in one line. No call passes one with a space at its edge. */
export function interpolatorFor({ prefix = "%{", suffix = "}" }: PolyglotSettings): Interpolator {
  // One that is never closed takes the rest of its line, so that this is not searched again.
  const placeholder = new RegExp(`${literally(prefix)}(.*?)(?:(${literally(suffix)})|$)`, "gm");
  const notInNames = new RegExp(`${literally(suffix)}|[|\\n\\r\\u2028\\u2029]|^\\s|\\s$`, "g");
  return {
    library: "Polyglot",
    prefix,
    suffix,
    find: (source) =>
      [...source.matchAll(placeholder)].flatMap(
        ({ 0: text, 1: name = "", 2: end, index }): Placeholder | [] =>
          end && name !== "" && name === name.trim()
            ? { range: [index, index + text.length], nameAt: index + prefix.length, node: bareVariable(name) }
            : [],
      ),
    nearestName: (name) => name.replace(notInNames, "_") || "_",
  };
}
