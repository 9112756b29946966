import { MAX_DECLARATIONS } from "../../ast/limits.ts";
import { freshName } from "../../ast/names.ts";
import type { Declaration, FunctionReference } from "../../ast/nodes.ts";
import { call, local, MAX_OFFSET, offsetLocals } from "../../meaning/annotations.ts";
import { pastLimit } from "../../meaning/flatten.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { once } from "../../meaning/memoize.ts";
import { TYPE } from "./element-types.ts";
import type { Dimension, Selection } from "./flatten.ts";

/** How a message uses its arguments. */
export interface Uses {
  selections: Selection[];
  args: string[];
  /** Those that stand in a placeholder with a style. */
  styledArgs: string[];
  /** Those that show as they are passed, and so must not become numbers. */
  rawArgs: string[];
}

/** The declarations that a flattened message needs, and their names. */
export interface Names {
  declarations: Declaration[];
  selectors: Map<Dimension, string>;
  /** By argument and offset, the variable that shows their difference as a plain number, as `#` does. */
  numbers: Map<string, Map<number, string>>;
}

/**
 * An argument is declared as `.input` with the function that selects on it, where that changes nothing for its
 * other uses. Each further way to select gets a local.
 */
export function declare(dimensions: Dimension[], uses: Uses): Names {
  const names: Names = { declarations: [], selectors: new Map(), numbers: new Map() };
  for (const selection of uses.selections) {
    const byOffset = getOrCreate(names.numbers, selection.value, () => new Map());
    if (selection.type === TYPE.plural) byOffset.set(selection.offset, selection.value);
  }
  const taken = once(() => new Set(uses.args));
  for (const [arg, byOffset] of names.numbers) {
    const own = dimensions.filter((dimension) => dimension.arg === arg);
    declareArgument({ arg, own, byOffset, taken }, uses, names);
  }
  return names;
}

interface Argument {
  arg: string;
  own: Dimension[];
  /** Has an entry for the offset of each of its plurals, which is given its variable here. */
  byOffset: Map<number, string>;
  taken(): Set<string>;
}

const ordinal = (): FunctionReference => call("number", { select: "ordinal" });

function declareArgument({ arg, own, byOffset, taken }: Argument, uses: Uses, names: Names): void {
  const { declarations, selectors } = names;
  const input = (annotation: FunctionReference): string => {
    declarations.push({ type: "input-variable", name: arg, annotation });
    return arg;
  };
  const derive = (suffix: string, operand: string, annotation: FunctionReference): string => {
    const name = freshName(taken(), `${arg}_${suffix}`);
    declarations.push(local(name, operand, annotation));
    return name;
  };
  const hasOffset = byOffset.size > (byOffset.has(0) ? 1 : 0);
  const isAlone = own.length === 1 && !hasOffset && !uses.styledArgs.includes(arg);
  const asString = own.find(({ kind }) => kind === "string");
  if (asString) {
    const isInput = isAlone && byOffset.size === 0;
    selectors.set(asString, isInput ? input(call("string")) : derive("select", arg, call("string")));
  }
  if (byOffset.size === 0) return;

  const isRaw = uses.rawArgs.includes(arg);
  const isOrdinal = isAlone && !isRaw && own[0]?.kind === "ordinal";
  const base =
    asString || isRaw ? derive("number", arg, call("number")) : input(isOrdinal ? ordinal() : call("number"));
  byOffset.set(0, base);
  for (const offset of hasOffset ? byOffset.keys() : []) {
    if (declarations.length + Math.abs(offset) / MAX_OFFSET > MAX_DECLARATIONS)
      throw pastLimit("has too large an offset");
    const locals = offsetLocals(base, offset, taken());
    declarations.push(...locals);
    byOffset.set(offset, locals.at(-1)?.name ?? base);
  }
  const baseIsTaken = own.some(({ kind, offset }) => kind === "cardinal" && offset === 0);
  for (const dimension of own) {
    const number = byOffset.get(dimension.offset) ?? base;
    if (dimension.kind === "ordinal" && !isOrdinal)
      selectors.set(dimension, derive("ordinal", number, ordinal()));
    else if (dimension.kind === "exact" && baseIsTaken)
      selectors.set(dimension, derive("exact", number, call("number", { select: "exact" })));
    else if (dimension !== asString) selectors.set(dimension, number);
  }
}
