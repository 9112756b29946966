/** The functions with which a generated module builds its trees as it loads. A module holds only those that it calls. */

import type { BundleDefaults } from "../../../ast/nodes.ts";
import { literal } from "../argument-types.ts";

export type BuilderName =
  | "variable"
  | "element"
  | "pattern"
  | "message"
  | "call"
  | "literals"
  | "annotated"
  | "standalone"
  | "input"
  | "local"
  | "complex"
  | "bundle"
  | "entries";

interface Builder {
  /** For the reader of the module. */
  comment?: string;
  code: string;
  needs?: BuilderName[];
}

/** The name of the list of all bundles. */
export const EVERY_BUNDLE = "everyBundle";

/** Marks where the fields go that all bundles have. */
const DEFAULTS = "<defaults>";

const BUILDERS: Record<BuilderName, Builder> = {
  variable: { code: '(name) => ({ type: "variable-reference", name })' },
  element: {
    comment: "Text, {name}, {#open} or {/close}.",
    code: `(value) => {
  if (value[0] !== "{") return { type: "text", value };
  if (value[1] === "#") return { type: "markup-start", name: value.slice(2, -1) };
  if (value[1] === "/") return { type: "markup-end", name: value.slice(2, -1) };
  return { type: "expression", arg: variable(value.slice(1, -1)) };
}`,
    needs: ["variable"],
  },
  pattern: {
    comment: "A string of elements, or a list of such strings and of nodes.",
    code: "(content) => [].concat(content).flatMap((item) => (item.type ? item : item.match(/{[^}]+}|[^{]+/g).map(element)))",
    needs: ["element"],
  },
  message: {
    code: `(locale, content) =>
  content.variants
    ? { locale, ...content }
    : { locale, declarations: [], selectors: [], variants: [{ matches: [], pattern: pattern(content) }] }`,
    needs: ["pattern"],
  },
  call: { code: '(name, options = []) => ({ type: "function-reference", name, options })' },
  literals: {
    code: '(options) => Object.entries(options).map(([name, value]) => ({ name, value: { type: "literal", value } }))',
  },
  annotated: {
    code: '(name, annotation) => ({ type: "expression", arg: variable(name), annotation })',
    needs: ["variable"],
  },
  standalone: { code: '(name) => ({ type: "markup-standalone", name })' },
  input: { code: '(name, annotation) => ({ type: "input-variable", name, annotation })' },
  local: { code: '(name, value) => ({ type: "local-variable", name, value })' },
  complex: {
    comment: "A variant is its keys and its pattern. The key * is null.",
    code: `(declarations, selectors, ...variants) => ({
  declarations,
  selectors: selectors.map(variable),
  variants: variants.map(([keys, content]) => ({
    matches: keys.map((value, index) =>
      value === null
        ? { type: "catchall-match", key: selectors[index] }
        : { type: "literal-match", key: selectors[index], value },
    ),
    pattern: pattern(content),
  })),
})`,
    needs: ["variable", "pattern"],
  },
  bundle: {
    code: `(id, contents) => ({
  id,
  ${DEFAULTS}messages: Object.entries(contents).map(([locale, content]) => message(locale, content)),
})`,
    needs: ["message"],
  },
  entries: {
    comment: "An id is its keys, joined by dots. A message that is null says what its key says.",
    code: `(locale, group, prefix) =>
  Object.entries(group).flatMap(([key, value]) => {
    const id = prefix + key;
    const content = value ?? key;
    // A string and a list have concat. No group has either of these keys.
    const isMessage = content.concat || content.variants;
    return isMessage ? [[id, content.bundle ?? { id, ${DEFAULTS}messages: [message(locale, content)] }]] : entries(locale, content, id + ".");
  })`,
    needs: ["message"],
  },
};

/** The names that the builders declare or read, which a module must not declare again. */
export const BUILDER_SCOPE: ReadonlySet<string> = new Set([...Object.keys(BUILDERS), "Object", EVERY_BUNDLE]);

export interface Code {
  code: string;
  /** Those that it calls. */
  builders: readonly BuilderName[];
  /** A declaration that it needs, and may share with others. */
  before?: string;
}

/** Writes the calls of builders, and notes their names. */
export interface Builders {
  call(name: BuilderName, ...args: string[]): string;
}

export function withBuilders(write: (builders: Builders) => string): Code {
  const builders: BuilderName[] = [];
  const call: Builders["call"] = (name, ...args) => {
    if (!builders.includes(name)) builders.push(name);
    return `${name}(${args.join(", ")})`;
  };
  return { code: write({ call }), builders };
}

/** Declares these, and those that they need. */
export function declareBuilders(called: Iterable<BuilderName>, defaults: BundleDefaults): string {
  const fields = Object.entries(defaults)
    .map(([name, value]) => `${name}: ${literal(value)}, `)
    .join("");
  const used = new Set(called);
  // The loop also reaches the names that it adds.
  for (const name of used) for (const needed of BUILDERS[name].needs ?? []) used.add(needed);
  return Object.entries(BUILDERS)
    .filter(([name]) => used.has(name as BuilderName))
    .map(
      ([name, { comment, code }]) =>
        `${comment ? `// ${comment}\n` : ""}const ${name} = ${code.replace(DEFAULTS, fields)};\n`,
    )
    .join("");
}

/** Lets a bundler drop an unused value. It would keep the calls among the arguments of a call that is marked pure. */
export function droppable(code: string, hasInnerCalls: boolean): string {
  return hasInnerCalls ? `/* @__PURE__ */ (() => ${code})()` : `/* @__PURE__ */ ${code}`;
}
