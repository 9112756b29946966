/** Each library's own rules and facts. A new library is a new file and one line in the table. */
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { i18next } from "./i18next.ts";
import { icu } from "./icu.ts";
import type { Library } from "./library.ts";
import { mf2 } from "./mf2.ts";

/** By the syntax's name. */
const LIBRARIES = new Map<string, Library>([
  ["i18next", i18next],
  ["icu", icu],
]);

/** A syntax that we know nothing more of is held to the rules of MF2, which its trees follow. */
export function libraryOf({ syntax }: SyntaxOptions = {}): Library {
  return LIBRARIES.get(syntax?.name ?? "mf2") ?? mf2;
}
