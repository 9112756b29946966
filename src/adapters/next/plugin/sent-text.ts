/**
 * A route can send only data, and a compiled entry is code. So each entry is parted into its strings, which the route
 * sends, and its shape, which is the code without them. Most messages and locales share a few shapes.
 */
import MagicString from "magic-string";
import { parseSource, spanOf } from "../../../files/module/parse.ts";
import { digitsOf, fnv1a, secondHash } from "../../../meaning/hash.ts";
import { createScope, visitAll } from "../../../tools/check/usage/scopes.ts";
import type { SentText, SentTexts } from "../texts.ts";
import type { Manifest, ManifestFunction } from "./manifest.ts";
import type { Names } from "./route-uses.ts";

interface Parted {
  sent: SentText;
  /** The code of a function from `sent` to the entry. A plain text has none. */
  shape?: { name: string; code: string };
}

/** The shape's name and the locale's index come before the strings. */
const FIRST_SLOT = 2;

const partedEntries = new WeakMap<ManifestFunction, (Parted | undefined)[]>();

/** By the index of the locale. */
export function partEntries(compiled: ManifestFunction): (Parted | undefined)[] {
  const parted =
    partedEntries.get(compiled) ??
    compiled.entries.map((entry, index) => (entry ? partEntry(entry, index) : undefined));
  partedEntries.set(compiled, parted);
  return parted;
}

function partEntry(entry: string, localeIndex: number): Parted {
  if (entry.startsWith('"')) return { sent: JSON.parse(entry) };
  const code = new MagicString(entry);
  const strings: string[] = [];
  const slotOf = (text: string): string => {
    if (!strings.includes(text)) strings.push(text);
    return `_sent[${FIRST_SLOT + strings.indexOf(text)}]`;
  };
  for (const { node, parent } of visitAll(
    parseSource(entry, "javascript").program,
    createScope(),
    new Set(),
  )) {
    const { start, end } = spanOf(node);
    const isKey = parent?.node.type === "ObjectProperty" && parent.node.key === node;
    if (node.type === "StringLiteral" && !isKey) code.update(start, end, slotOf(node.value));
    // An empty piece gets a slot too, so that word order makes no new shape.
    else if (node.type === "TemplateElement")
      code.remove(start, end).appendLeft(start, `\${${slotOf(node.value.cooked ?? "")}}`);
  }
  const shape = `(_sent) => ${code}`.replace(/\n\s*/g, " ");
  const name = digitsOf(fnv1a(shape), 4) + digitsOf(secondHash(shape), 4);
  return { sent: [name, localeIndex, ...strings], shape: { name, code: shape } };
}

export function functionsNamed(names: Names[], { functions }: Manifest): ManifestFunction[] {
  const exact = new Set(names.flatMap((one) => ("name" in one ? one.name : [])));
  const prefixes = names.flatMap((one) => ("prefix" in one ? one.prefix : []));
  return functions.filter(
    ({ exportName }) => exact.has(exportName) || prefixes.some((prefix) => exportName.startsWith(prefix)),
  );
}

/** The code of an object with the texts of each locale. A gap has the text that the function would fall back to. */
export function textsCode(functions: ManifestFunction[], { locales }: Manifest): string {
  const textsIn = (order: number[]): SentTexts =>
    Object.fromEntries(
      functions.map((compiled) => {
        const parted = partEntries(compiled);
        return [compiled.exportName, parted[order.find((index) => parted[index]) ?? 0]?.sent ?? ""];
      }),
    );
  const byLocale = Object.fromEntries(locales.map(({ name, order }) => [name, textsIn(order)]));
  // As a string, no bundler takes a text for code, and none has to parse it.
  return `JSON.parse(${JSON.stringify(JSON.stringify(byLocale))})`;
}
