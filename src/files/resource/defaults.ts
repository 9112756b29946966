/** The frontmatter keeps the defaults that a catalog's library had, as in `@mf2kit-bare-numbers raw`. */
import { DEFAULT_NAMES, DEFAULT_VALUES, type DefaultName, haveSameDefaults } from "../../ast/defaults.ts";
import type { BundleDefaults } from "../../ast/nodes.ts";
import { FileFault } from "../fault.ts";
import { lineEnding } from "../splice.ts";
import { parseResource } from "./parse.ts";

const MARK = "---";

const keyOf = (name: DefaultName): string => `@mf2kit-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

const lineOf = (name: DefaultName): RegExp => new RegExp(`^${keyOf(name)}(?![\\w-])(.*)\\r?\\n`, "m");

/** A value that no default has is added to `faults`. */
export function readDefaults(frontmatter: string, faults: FileFault[]): BundleDefaults {
  const defaults: Record<string, string> = {};
  for (const name of DEFAULT_NAMES) {
    const line = lineOf(name).exec(frontmatter);
    if (!line) continue;
    const allowed = DEFAULT_VALUES[name];
    const value = allowed.find((one) => one === line[1]?.trim());
    if (value) defaults[name] = value;
    else faults.push(new FileFault(`${keyOf(name)} can only be ${allowed.join(" or ")}.`, line.index));
  }
  return defaults;
}

export function setDefaults(text: string, defaults: BundleDefaults): string {
  const end = parseResource(text).sections[0]?.end ?? 0;
  const frontmatter = text.slice(0, end);
  if (haveSameDefaults(readDefaults(frontmatter, []), defaults)) return text;
  const newline = lineEnding(text);
  const lines = DEFAULT_NAMES.flatMap((name) =>
    defaults[name] ? `${keyOf(name)} ${defaults[name]}${newline}` : [],
  );
  if (end === 0) return lines.join("") + MARK + newline + text;
  const mark = frontmatter.lastIndexOf(MARK);
  const others = DEFAULT_NAMES.reduce((rest, name) => rest.replace(lineOf(name), ""), text.slice(0, mark));
  return others + lines.join("") + text.slice(mark);
}
