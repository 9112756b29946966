import type { BundleDefaults } from "./nodes.ts";

export type DefaultName = keyof BundleDefaults;

export const DEFAULT_VALUES: { [Name in DefaultName]-?: readonly BundleDefaults[Name][] } = {
  bareNumbers: ["raw"],
  bareDates: ["date", "raw"],
  bareNull: ["empty"],
  bareFalse: ["empty"],
  bareObjects: ["json", "inline"],
  brTag: ["newline"],
  counts: ["typed", "signed", "ranges"],
};

export const DEFAULT_NAMES = /* @__PURE__ */ Object.keys(DEFAULT_VALUES) as DefaultName[];

/** The defaults of a syntax or a bundle, and nothing else of it. They always come in one order. */
export function defaultsOf(owner: BundleDefaults | undefined): BundleDefaults {
  const defaults: Record<string, unknown> = {};
  for (const name of DEFAULT_NAMES) if (owner?.[name]) defaults[name] = owner[name];
  return defaults;
}

export const haveSameDefaults = (a: BundleDefaults, b: BundleDefaults): boolean =>
  DEFAULT_NAMES.every((name) => a[name] === b[name]);
