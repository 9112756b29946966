import { type Language, parseSource } from "../../files/module/parse.ts";
import type { NodeOf } from "../../tools/check/usage/nodes.ts";

/** Gives nothing for code that cannot be parsed. The bundler reports a real fault better. */
export function parseProgram(code: string, language: Language = "javascript"): NodeOf<"Program"> | undefined {
  try {
    return parseSource(code, language, {
      sourceType: "module",
      errorRecovery: true,
      createImportExpressions: true,
      createParenthesizedExpressions: false,
    }).program;
  } catch {
    return undefined;
  }
}
