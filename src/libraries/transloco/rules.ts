import { getInputs } from "../../ast/inputs.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { checkApostrophes, readsAsIcu } from "../icu-plugin/rules.ts";
import { missingArgumentHint, TAGS_ARE_TEXT } from "../interpolation-rules.ts";
import type { CatalogContext, Finding, LibraryRules, MessageContext } from "../rules.ts";
import { interpolatorFor } from "./placeholders.ts";
import { firstStepOf, survey } from "./targets.ts";

export const rules: LibraryRules = {
  messageRules: [checkApostrophes, checkFunctionCalls, checkDottedNames],
  fallsBackToOther: true,
  hints: [
    missingArgumentHint("Transloco shows nothing for a placeholder that has no argument."),
    TAGS_ARE_TEXT,
  ],
  readsUnmarked: readsAsIcu,
};

const FUNCTION_CALL = /\[\[\s*(\w+)\(/;

function* checkFunctionCalls({ message }: MessageContext): Generator<Finding> {
  for (const node of elementsOf(message)) {
    const [call, name] = (node.type === "text" && FUNCTION_CALL.exec(node.value)) || [];
    if (!call) continue;
    yield {
      rule: "unsupported-message",
      message: `Transloco's FunctionalTranspiler calls the app's "${name}" here, and mf2kit would show the call as text. Pass its result as an argument, or turn this rule off to accept it.`,
      node: (other) => other.type === "text" && other.value.includes(call),
    };
  }
}

function sectionsOf({ catalog, origin }: CatalogContext): ReadonlySet<string> {
  const stored = [...(origin?.open(catalog.sourceLocale).stored ?? [])];
  const entries = stored.map(([id, { item }]) => ({ path: [id], value: item.entries[0].value }));
  return survey(
    [{ locale: catalog.sourceLocale, entries }],
    interpolatorFor(origin?.syntax.syntax?.settings ?? {}),
  ).sections;
}

/** In a translation, such a name is an unknown variable. */
function* checkDottedNames({ message, sourceMessages, once }: MessageContext): Generator<Finding> {
  for (const { name } of sourceMessages.length > 0 ? [] : getInputs(message)) {
    if (!name.includes(".") || !once(sectionsOf).has(firstStepOf(name))) continue;
    yield {
      rule: "transloco-quirk",
      message: `No message has the id "${name}", so Transloco shows nothing here unless the call passes it. Correct the id.`,
      about: [name],
      node: (node) => node.type === "variable-reference" && node.name === name,
    };
  }
}
