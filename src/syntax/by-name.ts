import type { Syntax } from "../ast/syntax.ts";
import { i18next } from "./i18next/index.ts";
import { icu } from "./icu/index.ts";
import { inlang } from "./inlang/index.ts";
import { mf2 } from "./mf2.ts";

const SYNTAXES = [mf2, icu, i18next, inlang];

export const SYNTAX_NAMES = SYNTAXES.map(({ name }) => name);

/** For settings and flags, which can only name a syntax. */
export function syntaxByName(name: string): Syntax {
  const syntax = SYNTAXES.find((syntax) => syntax.name === name);
  if (!syntax) throw new TypeError(`There is no syntax "${name}". Choose from ${SYNTAX_NAMES.join(", ")}.`);
  return syntax;
}
