/** Writes `index.js`: an export for each bundle, which a bundler can drop by itself. */
import type { MessageBundle } from "../../../ast/nodes.ts";
import { literal } from "../argument-types.ts";
import { BUILDER_SCOPE, type Builders, createBuilders, droppable } from "./builders.ts";
import { contentCode, isBuildable } from "./message-code.ts";
import { keepsOrder, keyCode } from "./object-code.ts";

/** @param bundles By the names of their exports. */
export function indexModule(bundles: ReadonlyMap<string, MessageBundle>): string {
  const builders = createBuilders();
  const lines = Array.from(bundles, ([name, bundle]) => {
    const code = bundleCode(bundle, builders);
    if (!BUILDER_SCOPE.has(name)) return `export const ${name} = ${code};\n`;
    let local = `${name}_`;
    while (bundles.has(local)) local += "_";
    return `const ${local} = ${code};\nexport { ${local} as ${name} };\n`;
  });
  return `${builders.declarations()}\n${lines.join("")}export {};\n`;
}

function bundleCode({ id, messages }: MessageBundle, builders: Builders): string {
  const fitsObject = messages.every(isBuildable) && keepsOrder(messages.map(({ locale }) => locale));
  if (!fitsObject) return literal({ id, messages });
  const callsBefore = builders.count();
  const fields = messages.map(
    (message) => `  ${keyCode(message.locale)}: ${contentCode(message, builders)},\n`,
  );
  const hasInnerCalls = builders.count() > callsBefore;
  return droppable(builders.call("bundle", literal(id), `{\n${fields.join("")}}`), hasInnerCalls);
}
