import { elementsOf } from "../../ast/pattern.ts";
import { checkApostrophes, readsAsIcu } from "../icu-plugin/rules.ts";
import { missingArgumentHint, TAGS_ARE_TEXT } from "../interpolation-rules.ts";
import type { Finding, LibraryRules, MessageContext } from "../rules.ts";

export const rules: LibraryRules = {
  messageRules: [checkApostrophes, checkFunctionCalls],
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
      rule: "inexact-format",
      message: `Transloco's FunctionalTranspiler calls the app's "${name}" here. Outside Transloco, the call shows as text.`,
      node: (other) => other.type === "text" && other.value.includes(call),
    };
  }
}
