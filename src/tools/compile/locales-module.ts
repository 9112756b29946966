/** Writes `locales.js`, its loaders and its types. Nothing at their top level has an effect, so a bundler keeps only what is imported. */
import { HEADER } from "../../project/generated.ts";
import { literal } from "./argument-types.ts";
import type { Part } from "./bundles/namespaces.ts";
import { findLocaleCode, listOf } from "./find-locale.ts";
import type { Frame } from "./frame.ts";

export interface Loadable extends Frame {
  /** By locale and namespace, the modules that it needs. */
  parts: Map<string, Map<string, Part[]>>;
}

export function localesModule({ locales, sourceLocale, namespaces }: Frame): string {
  return `${HEADER}export { loadMessages${namespaces.length > 0 ? ", loadNamespace" : ""} } from "./load-messages.js";

export const sourceLocale = ${literal(sourceLocale)};
export const locales = ${literal(locales)};

// The functions hold every locale's texts, so there is nothing to load. mf2kit/vite replaces this in a client build.
export async function loadLocale() {}
`;
}

/** `load-messages.js`. It stands apart because webpack makes a chunk of each `import()` in a module that it keeps. */
export function loadersModule(loadable: Loadable): string {
  const { locales, sourceLocale, namespaces } = loadable;
  const loaders = locales.map((locale) => `[${literal(locale)}, () => ${importCode(locale)}]`);
  return `${HEADER}const sourceLocale = ${literal(sourceLocale)};
const locales = ${literal(locales)};

const loaders = /* @__PURE__ */ new Map(${listOf(loaders)});

${findLocaleCode(loadable)}
export async function loadMessages(locale) {
  return (await loaders.get(findLocale(locale))()).default;
}
${namespaces.length > 0 ? loadNamespaceCode(loadable) : ""}`;
}

const importCode = (path: string): string => `import(${literal(`./locales/${path}.js`)})`;

function loadNamespaceCode({ namespaces, parts }: Loadable): string {
  const loaders = [...parts].flatMap(([locale, byNamespace]) =>
    Array.from(byNamespace, ([namespace, needed]) => {
      const imports = needed.map(({ fileName }) => importCode(`${locale}/${fileName}`));
      return `[${literal(`${locale}/${namespace}`)}, () => [${imports.join(", ")}]]`;
    }),
  );
  return `
const namespaces = ${literal(namespaces)};

// A namespace comes with those that its references need.
const namespaceLoaders = /* @__PURE__ */ new Map(${listOf(loaders)});

export async function loadNamespace(locale, namespace) {
  if (!namespaces.includes(namespace))
    throw new RangeError(\`The catalog has no namespace "\${namespace}". It has \${namespaces.join(", ")}.\`);
  const modules = await Promise.all(namespaceLoaders.get(\`\${findLocale(locale)}/\${namespace}\`)());
  if (modules.length === 1) return modules[0].default;
  return Object.fromEntries(modules.flatMap((module) => Object.entries(module.default)));
}
`;
}

/** @param names Those of the ids in `index.js`. */
export function localesTypes({ locales, sourceLocale, namespaces, ids }: Frame, names: string[]): string {
  const fields = ids.map((id, index) => `  ${literal(id)}: typeof bundles.${names[index]};\n`);
  return `${HEADER}import type * as bundles from "./index.js";

export type Locale = ${locales.map(literal).join(" | ")};
export declare const sourceLocale: ${literal(sourceLocale)};
export declare const locales: readonly Locale[];

/** One locale's bundles, by id. */
export type Messages = {
${fields.join("")}};

/** Loads the bundles for \`createTranslator\`: those of the locale that is nearest to a tag, else the source locale's. */
export declare function loadMessages(locale: string): Promise<Messages>;
${namespaces.length > 0 ? namespaceTypes(namespaces) : ""}
/** Brings a locale's texts for \`functions.js\`. It resolves at once, unless \`mf2kit/vite\` has split them off. */
export declare function loadLocale(locale: string): Promise<void>;
`;
}

function namespaceTypes(namespaces: string[]): string {
  return `
export type Namespace = ${namespaces.map(literal).join(" | ")};

/** The bundles whose ids begin with a namespace and a dot, by full id. */
export type NamespaceMessages<Name extends Namespace> = Name extends unknown
  ? Pick<Messages, Extract<keyof Messages, \`\${Name}.\${string}\`>>
  : never;

/** Loads one namespace's bundles, in the locale that \`loadMessages\` would choose. */
export declare function loadNamespace<Name extends Namespace>(locale: string, namespace: Name): Promise<NamespaceMessages<Name>>;
`;
}
