import type { TokenHandler } from "../../ast/token.ts";
import { markGroups } from "../../parser/mark.ts";
import type { Form } from "./form.ts";

const IN_BRACES = String.raw`\{\s*(?:(?<literal>'.*')|(?<variable>[^}]*))`;
const PLACEHOLDER = new RegExp(IN_BRACES, "dgs");
const LINK = new RegExp(
  String.raw`@(?:\.(?<function>[^:]*))?:\s*(?:${IN_BRACES}|\(?(?<literal2>[^)]*))`,
  "dgs",
);

/** Reports the tokens of all forms, also of those that no count reaches. */
export function markForms(source: string, forms: Form[], onToken: TokenHandler): void {
  onToken("punctuation", [0, source.length]);
  for (const { type, range } of forms.flatMap(({ items }) => items)) {
    const isText = type === "text" && !/^%?\{\s*'/.test(source.slice(...range));
    onToken(isText ? "text" : "punctuation", range);
    if (!isText) markGroups(source, range, type === "link" ? LINK : PLACEHOLDER, onToken);
  }
}
