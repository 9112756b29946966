/** Points a module's uses of messages at the texts that its route sends. Each line stays where it was. */
import type MagicString from "magic-string";
import { spanOf } from "../../../files/module/parse.ts";
import { literal } from "../../../tools/compile/argument-types.ts";
import type { FunctionsImport } from "./client-graph.ts";
import type { Manifest, ManifestFunction } from "./manifest.ts";
import { ENTRY, type RouteUse } from "./route-uses.ts";
import { functionsNamed, partEntries } from "./sent-text.ts";

/** @param helpers How the module imports `helpers.js`. */
export function useSentTexts(
  code: MagicString,
  imports: FunctionsImport[],
  manifest: Manifest,
  helpers: string,
): void {
  const known = new Set(manifest.functions.map(({ exportName }) => exportName));
  // The bundler reports a message that does not exist, as it would without us.
  const exists = ({ names }: RouteUse): boolean =>
    names.every((one) => "prefix" in one || known.has(one.name));
  for (const [index, { declaration, uses: found, areAll }] of imports.entries()) {
    const uses = found.filter(exists);
    if (uses.length === 0) continue;
    const own = `__mf2kit${index}`;
    for (const use of uses) redirect(code, use, own);

    const { start, end } = spanOf(declaration);
    if (areAll && uses.length === found.length)
      code.update(start, end, code.slice(start, end).replace(/[^\n]/g, "") || " ");
    const functions = functionsNamed(
      uses.flatMap(({ names }) => names),
      manifest,
    );
    code.appendLeft(end, definitionOf(own, functions, helpers));
  }
}

function redirect(code: MagicString, { reference: { node, parent }, imported }: RouteUse, own: string): void {
  const { start, end } = spanOf(node);
  const isShorthand = parent?.node.type === "ObjectProperty" && parent.node.shorthand;
  const key = isShorthand ? `${code.slice(start, end)}: ` : "";
  code.update(start, end, key + (imported === undefined ? own : `${own}[${literal(imported)}]`));
}

/** It imports only the helpers that these functions need, and none for plain texts. */
function definitionOf(own: string, functions: ManifestFunction[], helpersSpecifier: string): string {
  const shapes = new Map<string, string>();
  const helpers = new Set<string>();
  const namesByWrapper = new Map<string, string[]>();
  for (const compiled of functions) {
    const used = partEntries(compiled).flatMap((parted) => parted?.shape ?? []);
    const wrapper = used.length > 0 || compiled.wrapper === "richMessage" ? compiled.wrapper : "";
    for (const { name, code } of used) shapes.set(name, code);
    if (wrapper) for (const helper of [wrapper, ...compiled.helpers]) helpers.add(helper);
    namesByWrapper.set(wrapper, [...(namesByWrapper.get(wrapper) ?? []), compiled.exportName]);
  }
  const groups = Array.from(
    namesByWrapper,
    ([wrapper, names]) => `...${own}_sent(${literal(names)}${wrapper && `, ${wrapper}, _shapes`})`,
  );
  // The helpers get their own names only within this block, where the app's cannot clash with them.
  return [
    `;import { _sentFunctions as ${own}_sent } from "${ENTRY}";`,
    helpers.size > 0
      ? `import { ${Array.from(helpers, (name) => `${name} as ${own}$${name}`)} } from ${literal(helpersSpecifier)};`
      : "",
    `const ${own} = (() => {`,
    ...Array.from(helpers, (name) => `const ${name} = ${own}$${name};`),
    `const _shapes = { ${Array.from(shapes, ([name, code]) => `${literal(name)}: ${code}`)} };`,
    `return { __proto__: null, ${groups} }; })();`,
  ].join(" ");
}
