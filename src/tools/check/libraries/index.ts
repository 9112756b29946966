/** Each library's own rules and facts. A new library is a new file and one line in the table. */
import type { SyntaxOptions } from "../../../ast/syntax.ts";
import { rules as angular } from "../../../libraries/angular/rules.ts";
import { rules as chrome } from "../../../libraries/chrome/rules.ts";
import { rules as fluent } from "../../../libraries/fluent/rules.ts";
import { rules as flutter } from "../../../libraries/flutter/rules.ts";
import { rules as i18next } from "../../../libraries/i18next/rules/index.ts";
import { rules as icu } from "../../../libraries/icu/rules.ts";
import { rules as inlang } from "../../../libraries/inlang/rules.ts";
import { rules as lingui } from "../../../libraries/lingui/rules.ts";
import { rules as mf2 } from "../../../libraries/mf2/rules.ts";
import { rules as printf } from "../../../libraries/printf/rules.ts";
import { rules as rails } from "../../../libraries/rails/rules.ts";
import type { LibraryRules as Library } from "../../../libraries/rules.ts";
import { rules as vue } from "../../../libraries/vue/rules/index.ts";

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
