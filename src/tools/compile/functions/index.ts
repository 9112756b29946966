/**
 * An MF2 compiler to plain JavaScript. Each id becomes a function that gives what `format` gives for its bundle.
 * Common shapes are code over the helpers in `helpers/`, and a rare one calls `format`.
 */
import { exportNames } from "../../../project/export-names.ts";
import { functionNames } from "../../../project/function-names.ts";
import { HEADER } from "../../../project/generated.ts";
import { ARGUMENT_ALIASES, literal } from "../argument-types.ts";
import { typeArgumentsOf } from "../bundles/index-module.ts";
import type { CompiledId } from "../compile-id.ts";
import type { Frame } from "../frame.ts";
import { allOrders } from "../locale-table.ts";
import { exportNameCode } from "./code.ts";
import type { FunctionBody } from "./function.ts";
import { type FixedOptions, helpersModule } from "./helpers-module.ts";

export interface CompiledFunction extends FunctionBody {
  id: string;
  exportName: string;
}

export interface CompiledFunctions {
  /** `functions.js`, its types and `helpers.js`. */
  files: Map<string, string>;
  functions: CompiledFunction[];
  /** Each order in which a function tries the catalog's locales for some tag, as their indexes. */
  orders: number[][];
}

const TYPES = `${HEADER}import type { FormatOptions, MessageParts, WithElements } from "mf2kit/runtime";

${ARGUMENT_ALIASES}type Options = Pick<FormatOptions, "registry" | "timeZone">;
type Rest<Args, Given = Args> = Record<never, never> extends Args
  ? [args?: Given, options?: Options]
  : [args: Given, options?: Options];
type Message<Args> = (locale: string, ...rest: Rest<Args>) => string;
type RichMessage<Args, Tag extends string = string> = Message<Args> & {
  /** The message as parts, with its markup among them, for \`renderParts\`. */
  parts(locale: string, ...rest: Rest<Args, WithElements<Args>>): MessageParts<Tag>;
};
`;

export function createFunctionModules(
  frame: Frame,
  options: FixedOptions,
): (compiled: CompiledId[]) => CompiledFunctions {
  const { locales, table, ids } = frame;
  const exported = functionNames(ids);
  // No helper's name begins with an underscore.
  const constants = exportNames(ids).map((name) => `_${name}`);
  const exportLines = exported.map(
    (name, index) => `export { ${constants[index]} as ${exportNameCode(name)} };\n`,
  );
  const orders = allOrders(table, locales);

  return (compiled) => {
    const functions: CompiledFunction[] = [];
    const definitions: string[] = [];
    const declarations: string[] = [];
    const used = new Set<string>();
    const shared = new Map<string, string>();
    compiled.forEach((one, index) => {
      const { id, body, comment } = one;
      if (!body) return;
      const [constant, exportLine] = [constants[index], exportLines[index]];
      const type = body.wrapper === "richMessage" ? "RichMessage" : "Message";
      functions.push({ id, exportName: exported[index] as string, ...body });
      definitions.push(`const ${constant} = ${body.code};\n${exportLine}`);
      declarations.push(
        `${comment}\ndeclare const ${constant}: ${type}<${typeArgumentsOf(one)}>;\n${exportLine}`,
      );
      for (const name of [body.wrapper, ...body.helpers]) used.add(name);
      for (const [name, code] of body.shared) shared.set(name, code);
    });

    const needsFormat = used.has("viaFormat") || used.has("viaFormatToParts");
    const head = `${HEADER}import { ${[...used].sort().join(", ")} } from "./helpers.js";\n\n// Each list is in the order of these locales: ${literal(locales)}\n`;
    const files = new Map([
      ["functions.js", [head, ...definitions].join("\n")],
      ["functions.d.ts", [TYPES, ...declarations, "export {};\n"].join("\n")],
      [
        "helpers.js",
        helpersModule({ ...options, defaults: frame.defaults, locales, table, shared, needsFormat }),
      ],
    ]);
    return { files, functions, orders };
  };
}
