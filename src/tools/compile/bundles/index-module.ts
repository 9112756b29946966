/** Writes `index.js`: an export for each bundle, which a bundler can drop by itself. */

import type { BundleDefaults, MessageBundle } from "../../../ast/nodes.ts";
import { HEADER } from "../../../project/generated.ts";
import { ARGUMENT_ALIASES, literal } from "../argument-types.ts";
import { BUILDER_SCOPE, type BuilderName, type Code, declareBuilders, droppable } from "./builders.ts";
import { type Content, contentOf, isBuildable } from "./message-code.ts";
import { keepsOrder, keyCode } from "./object-code.ts";

export interface CompiledBundle {
  bundle: Code;
  comment: string;
  argumentsType: string;
  /** Absent where it has no tags, or they are not known. */
  tagsType: string | undefined;
}

export const typeArgumentsOf = ({ argumentsType, tagsType }: CompiledBundle): string =>
  tagsType ? `${argumentsType}, ${tagsType}` : argumentsType;

/** @param names Those of the exports. */
export function indexModule(compiled: CompiledBundle[], names: string[], defaults: BundleDefaults): string {
  const lines = compiled.map(({ bundle: { code } }, index) => {
    const name = names[index] as string;
    if (!BUILDER_SCOPE.has(name)) return `export const ${name} = ${code};\n`;
    let local = `${name}_`;
    while (names.includes(local)) local += "_";
    return `const ${local} = ${code};\nexport { ${local} as ${name} };\n`;
  });
  const builders = new Set(compiled.flatMap(({ bundle }) => bundle.builders));
  const shared = new Set(compiled.flatMap(({ bundle }) => bundle.before ?? []));
  return `${HEADER}${declareBuilders(builders, defaults)}\n${[...shared, ...lines].join("")}export {};\n`;
}

export function indexTypes(compiled: CompiledBundle[], names: string[]): string {
  const lines = compiled.map(
    (one, index) =>
      `${one.comment}\nexport declare const ${names[index]}: import("mf2kit/runtime").MessageBundle<${typeArgumentsOf(one)}>;\n`,
  );
  return `${HEADER}${ARGUMENT_ALIASES}\n${lines.join("")}export {};\n`;
}

/** With the builders where they give the same value, and else as JSON. */
export function anyBundleCode(bundle: MessageBundle, hasOwnDefaults: boolean, contentFor = contentOf): Code {
  const { id, messages } = bundle;
  const isBuilt =
    !hasOwnDefaults && messages.every(isBuildable) && keepsOrder(messages.map(({ locale }) => locale));
  return isBuilt ? bundleCode(id, messages.map(contentFor)) : { code: literal(bundle), builders: [] };
}

export function bundleCode(id: string, contents: Content[]): Code {
  const builders = new Set<BuilderName>();
  const fields = contents.map((content) => {
    for (const name of content.builders) builders.add(name);
    return `  ${keyCode(content.locale)}: ${content.code},\n`;
  });
  const code = droppable(`bundle(${literal(id)}, {\n${fields.join("")}})`, builders.size > 0);
  return { code, builders: ["bundle", ...builders] };
}
