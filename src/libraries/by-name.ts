import type { Syntax } from "../ast/syntax.ts";
import { angular } from "./angular/index.ts";
import { chrome } from "./chrome/index.ts";
import { fluent } from "./fluent/index.ts";
import { flutter } from "./flutter/index.ts";
import { i18next } from "./i18next/index.ts";
import { icu } from "./icu/index.ts";
import { inlang } from "./inlang/index.ts";
import { lingui } from "./lingui/index.ts";
import { mf2 } from "./mf2/index.ts";
import { printf } from "./printf/index.ts";
import { vue } from "./vue/index.ts";
import { xliff } from "./xliff/index.ts";

const SYNTAXES: (Syntax & { with?(settings: object): Syntax })[] = [
  mf2,
  icu,
  i18next,
  inlang,
  lingui,
  flutter,
  printf,
  angular,
  xliff,
  fluent,
  chrome,
  vue,
];

export const SYNTAX_NAMES = SYNTAXES.map(({ name }) => name);

/** For configuration and flags, which can only name a syntax and give its settings. */
export function syntaxByName(name: string, settings?: object): Syntax {
  const syntax = SYNTAXES.find((syntax) => syntax.name === name);
  if (!syntax) throw new TypeError(`There is no syntax "${name}". Choose from ${SYNTAX_NAMES.join(", ")}.`);
  if (settings === undefined) return syntax;
  if (syntax.with) return syntax.with(settings);
  const [unknown] = Object.keys(settings);
  if (unknown !== undefined) throw new TypeError(`${name} has no setting "${unknown}", nor any other.`);
  return syntax;
}
