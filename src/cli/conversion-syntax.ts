/** Says which syntax a conversion wrote, where that is not plain from the call. */
import type { SyntaxOptions } from "../ast/syntax.ts";
import { defaultSyntaxName, syntaxNameOf } from "../project/defaults.ts";
import type { Plan } from "../project/save/types.ts";

/** @param isChosen Whether it is another syntax than was read, though nobody asked for it. */
export function linesOnSyntax(plan: Plan, to: SyntaxOptions, isChosen: boolean): string[] {
  const files = plan.files.map(({ file }) => file);
  const byFormat = new Map(files.map(({ format, entry }) => [format, entry.source]));
  return [...byFormat].flatMap(([format, source]) => {
    const own = plan.result.syntaxByFormat?.get(format);
    const name = syntaxNameOf(own ?? to);
    const assumed = defaultSyntaxName(format, files);
    if (assumed !== undefined && assumed !== name) {
      const flag = name === undefined ? "--delimiters" : `--syntax ${name}`;
      return `Read ${source} with ${flag}. Without that, the files are taken for ${assumed}.`;
    }
    return own || isChosen ? `The syntax of ${source} is ${name}. --to names another.` : [];
  });
}
