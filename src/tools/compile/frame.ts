/** What the modules are made of besides the messages. It stays the same through most edits. */
import type { BundleDefaults } from "../../ast/nodes.ts";
import type { LocaleTable } from "./locale-table.ts";

export interface Frame {
  sourceLocale: string;
  locales: readonly string[];
  table: LocaleTable;
  /** In the order in which the compiled ids are given. */
  ids: string[];
  /** Empty for a catalog with none. */
  namespaces: string[];
  defaults: BundleDefaults;
}

type Keeper<Result> = (inputs: readonly unknown[], make: () => Result) => Result;

/** Gives the last result again, for as long as the inputs are the same. */
export function keepLast<Result>(): Keeper<Result> {
  let last: { inputs: readonly unknown[]; result: Result } | undefined;
  return (inputs, make) => {
    const before = last?.inputs;
    const isSame = before?.length === inputs.length && inputs.every((input, at) => input === before[at]);
    if (!last || !isSame) last = { inputs, result: make() };
    return last.result;
  };
}
