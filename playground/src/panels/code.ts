import { element } from "../dom.ts";
import type { Reading } from "../reading.ts";
import { type Panel, snippet } from "./panel.ts";

export const code: Panel = (reading) => element("div", {}, [snippet("JavaScript", builderCall(reading))]);

function builderCall({ state: { source, syntax, locale }, options }: Reading): string {
  const { variableReferencePattern: delimiters } = options;
  const exported =
    delimiters || syntax === "mf2" ? undefined : syntax.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const lines = [
    'import { createMessageBundle } from "mf2kit";',
    exported && `import { ${exported} } from "mf2kit/syntax";`,
    "\nconst bundle = createMessageBundle({",
    '  id: "message",',
    exported && `  syntax: ${exported},`,
    delimiters && `  variableReferencePattern: [${delimiters.map((one) => JSON.stringify(one)).join(", ")}],`,
    "  messages: {",
    `    ${locale.includes("-") ? JSON.stringify(locale) : locale}: ${literalOf(source)},`,
    "  },",
    "});",
  ];
  return lines.filter(Boolean).join("\n");
}

/** A message of several lines reads best as a template. */
function literalOf(source: string): string {
  return source.includes("\n") ? `\`${source.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\`` : JSON.stringify(source);
}
