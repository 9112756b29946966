/** A file that has a place for its bundles' defaults keeps those that its syntax does not give them. */
import { DEFAULT_NAMES } from "../../ast/defaults.ts";
import type { BundleDefaults } from "../../ast/nodes.ts";
import { commonest } from "../../meaning/commonest.ts";
import { once } from "../../meaning/memoize.ts";
import type { CatalogFile } from "../file.ts";
import type { Save, Writing } from "./types.ts";

export function createDefaultsKeeper(save: Save): (file: CatalogFile, writing: Writing) => CatalogFile {
  const bundles = once(() => new Map(save.catalog.bundles.map((bundle) => [bundle.id, bundle])));
  return (file, { target, reading }) => {
    const { setDefaults } = file.format;
    const isEdit = save.isInPlace && !save.changesSyntax && target.onDisk;
    if (!setDefaults || isEdit || target.wanted.size === 0) return file;
    const own = Array.from(target.wanted.keys(), (id) => bundles().get(id));
    const defaults: BundleDefaults = Object.fromEntries(
      DEFAULT_NAMES.flatMap((name) => {
        const value = commonest(own.map((bundle) => bundle?.[name] ?? ""));
        return value && value !== reading.syntax.syntax?.[name] ? [[name, value]] : [];
      }),
    );
    const text = setDefaults(file.text, defaults);
    return text === file.text ? file : { ...file, text };
  };
}
