/** Each library's own rules and facts. A new library is a new file and one line in the table. */
import type { SyntaxOptions } from "../../../ast/syntax.ts";
import type { Library } from "../context.ts";
import { angular } from "./angular.ts";
import { chrome } from "./chrome.ts";
import { fluent } from "./fluent.ts";
import { flutter } from "./flutter.ts";
import { i18next } from "./i18next/index.ts";
import { icu } from "./icu.ts";
import { inlang } from "./inlang.ts";
import { lingui } from "./lingui.ts";
import { mf2 } from "./mf2.ts";
import { printf } from "./printf.ts";
import { rails } from "./rails.ts";
import { vue } from "./vue/index.ts";

/** By the syntax's name. */
const LIBRARIES = new Map<string, Library>([
  ["angular", angular],
  ["fluent", fluent],
  ["chrome", chrome],
  ["flutter", flutter],
  ["i18next", i18next],
  ["icu", icu],
  ["inlang", inlang],
  ["lingui", lingui],
  ["printf", printf],
  ["vue", vue],
]);

/** A syntax that we know nothing more of is held to the rules of MF2, which its trees follow. */
export function libraryOf({ syntax, variableReferencePattern }: SyntaxOptions = {}): Library {
  if (variableReferencePattern?.[0] === "%{") return rails;
  return LIBRARIES.get(syntax?.name ?? "mf2") ?? mf2;
}
