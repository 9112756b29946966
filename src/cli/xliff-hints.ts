/** What a conversion into or out of XLIFF means for most of a catalog's messages, so that it is said once. */
import type { Message } from "../ast/nodes.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { unfilledNames } from "../libraries/angular/rules.ts";
import { originOf } from "../project/origin.ts";
import type { Catalog } from "../project/types.ts";

const INLINE_ELEMENTS = `XLIFF's inline elements keep only their names. The code that they stand for, such as an equiv-text, stays behind.`;

const ANGULAR_NAMES = `In a plural or select, Angular fills in only the names that ng extract-i18n gives, such as VAR_PLURAL and INTERPOLATION.
Some messages have other names. Run check on the new files to list them.`;

/** An attribute or content that says what an inline element stands for in the original document. */
const NATIVE_CODE =
  /\s(?:equiv-text|disp|dispStart|dataRef|dataRefStart)\s*=|<(?:[\w.-]+:)?(?:ph|bpt|it)\s[^<>]*[^/<>]>[^<]/;

export function hintsOnXliff(catalog: Catalog, from: SyntaxOptions, to: SyntaxOptions): string[] {
  const [read, written] = [from.syntax?.name, to.syntax?.name];
  if (read === written) return [];
  const files = read === "angular" || read === "xliff" ? (originOf(catalog)?.files ?? []) : [];
  const hasOtherNames = (message: Message): boolean => unfilledNames(message).length > 0;
  const keepsOtherNames =
    written === "angular" && catalog.bundles.some(({ messages }) => messages.some(hasOtherNames));
  return [
    ...(files.some(({ text }) => NATIVE_CODE.test(text)) ? [INLINE_ELEMENTS] : []),
    ...(keepsOtherNames ? [ANGULAR_NAMES] : []),
  ];
}
