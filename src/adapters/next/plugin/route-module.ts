/** Puts a server component around the default export of a route's file. Each line stays where it was. */
import type MagicString from "magic-string";
import { spanOf } from "../../../files/module/parse.ts";
import { nameOf } from "../../../tools/check/usage/scopes.ts";
import { literal } from "../../../tools/compile/argument-types.ts";
import { ENTRY } from "./route-uses.ts";
import type { Source } from "./source.ts";

/** Asks for a `"use client"` route file as it is written. Without it, such a file is only its wrapper. */
export const AS_WRITTEN = "?mf2kit-as-written";

const OWN = "__mf2kitRoute";

export function wrapperCode(component: string, kind: string, texts: string): string {
  return `\n;import { _wrapRoute as __mf2kitWrap } from "${ENTRY}";\nexport default __mf2kitWrap(${component}, ${literal(kind)}, ${texts});\n`;
}

/** A module that stands for a client one, with `wrapper` given the name of its component. */
export function standInCode(
  fileName: string,
  { program }: Source,
  wrapper = (name: string) => `export default ${name};`,
): string {
  const specifier = literal(`./${fileName}${AS_WRITTEN}`);
  const hasOthers = program.body.some(
    ({ type }) => type === "ExportNamedDeclaration" || type === "ExportAllDeclaration",
  );
  return `import ${OWN} from ${specifier};\n${hasOthers ? `export * from ${specifier};\n` : ""}${wrapper(OWN)}`;
}

/** Takes the default export away, and gives the name that it then has in the module. */
export function takeDefaultExport(code: MagicString, { program }: Source): string | undefined {
  for (const statement of program.body) {
    if (statement.type === "ExportDefaultDeclaration") {
      const { declaration } = statement;
      const name = "id" in declaration && declaration.type.endsWith("Declaration") && declaration.id?.name;
      const { start } = spanOf(statement);
      const [keywords = ""] = /^export\s+default/.exec(code.original.slice(start)) ?? [];
      if (!keywords) throw new Error("mf2kit/next cannot read a comment within `export default`.");
      code.update(start, start + keywords.length, name ? " " : `const ${OWN} =`);
      if (!name) code.appendLeft(spanOf(statement).end, ";");
      // The signatures of an overloaded function come before it.
      if (declaration.type !== "TSDeclareFunction") return name || OWN;
    } else if (statement.type === "ExportNamedDeclaration") {
      const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === "default");
      if (specifier?.type !== "ExportSpecifier") continue;
      const { start, end } = spanOf(specifier);
      const [comma = ""] = /^\s*,/.exec(code.original.slice(end)) ?? [];
      code.remove(start, end + comma.length);
      const local = code.original.slice(start, spanOf(specifier.local).end);
      if (!statement.source) return local;
      code.append(`\n;import { ${local} as ${OWN} } from ${literal(statement.source.value)};`);
      return OWN;
    }
  }
}
