/** Writes `index.js`: an export for each bundle, which a bundler can drop by itself. */
import type { MessageBundle } from "../../../ast/nodes.ts";
import { literal } from "../argument-types.ts";
import type { BundleDefaults } from "../references.ts";
import { BUILDER_SCOPE, type Builders, createBuilders, droppable } from "./builders.ts";
import { contentCode, isBuildable } from "./message-code.ts";
import { keepsOrder, keyCode } from "./object-code.ts";

/** @param bundles By the names of their exports. */
export function indexModule(
  bundles: ReadonlyMap<string, MessageBundle>,
  defaults: BundleDefaults = {},
): string {
  const builders = createBuilders(defaults);
  const lines = Array.from(bundles, ([name, bundle]) => {
    const code = bundleCode(bundle, builders);
    if (!BUILDER_SCOPE.has(name)) return `export const ${name} = ${code};\n`;
    let local = `${name}_`;
    while (bundles.has(local)) local += "_";
    return `const ${local} = ${code};\nexport { ${local} as ${name} };\n`;
  });
  return `${builders.declarations()}\n${lines.join("")}export {};\n`;
}

function bundleCode(bundle: MessageBundle, builders: Builders): string {
  const { id, messages } = bundle;
  const fitsObject = messages.every(isBuildable) && keepsOrder(messages.map(({ locale }) => locale));
  if (!fitsObject) return literal(bundle);
  const callsBefore = builders.count();
  const fields = messages.map(
    (message) => `  ${keyCode(message.locale)}: ${contentCode(message, builders)},\n`,
  );
  const hasInnerCalls = builders.count() > callsBefore;
  return droppable(builders.call("bundle", literal(id), `{\n${fields.join("")}}`), hasInnerCalls);
}
