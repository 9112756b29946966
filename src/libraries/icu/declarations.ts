import { MAX_DECLARATIONS } from "../../ast/limits.ts";
import type { Declaration, FunctionReference } from "../../ast/nodes.ts";
import { call, freshName, local, MAX_OFFSET, offsetLocals } from "../../meaning/annotations.ts";
import { TYPE } from "./element-types.ts";
import { pastLimit } from "./errors.ts";
import type { Dimension, Selection } from "./flatten.ts";

/** The declarations that a flattened message needs, and their names. */
export interface Names {
  declarations: Declaration[];
  selectors: Map<Dimension, string>;
  /** The variable that shows an argument less an offset as a plain number, as `#` does. */
  number(arg: string, offset: number): string | undefined;
}

/**
 * An argument is declared as `.input` with the function that selects on it, where that changes nothing for its
 * other uses. Each further way to select gets a local.
 *
 * @param styled The arguments that also stand in a placeholder with a style.
 * @param taken The names of all arguments.
 * @param raw The arguments that also show as they are passed, and so must not become numbers.
 */
export function declare(
  dimensions: Dimension[],
  selections: Selection[],
  styled: Set<string>,
  taken: Set<string>,
  raw: ReadonlySet<string> = new Set(),
): Names {
  const declarations: Declaration[] = [];
  const selectors = new Map<Dimension, string>();
  const numbers = new Map<string, string>();
  const offsets = new Map<string, Set<number>>(selections.map(({ value }) => [value, new Set()]));
  for (const selection of selections)
    if (selection.type === TYPE.plural) offsets.get(selection.value)?.add(selection.offset);

  for (const [arg, argOffsets] of offsets) {
    const own = dimensions.filter((dimension) => dimension.arg === arg);
    const input = (annotation: FunctionReference): string => {
      declarations.push({ type: "input-variable", name: arg, annotation });
      return arg;
    };
    const derive = (suffix: string, operand: string, annotation: FunctionReference): string => {
      const name = freshName(taken, `${arg}_${suffix}`);
      declarations.push(local(name, operand, annotation));
      return name;
    };
    const ordinal = (): FunctionReference => call("number", { select: "ordinal" });
    const isAlone = own.length === 1 && !styled.has(arg) && [...argOffsets].every((offset) => offset === 0);
    const asString = own.find(({ kind }) => kind === "string");
    if (asString) {
      selectors.set(
        asString,
        isAlone && argOffsets.size === 0 ? input(call("string")) : derive("select", arg, call("string")),
      );
    }
    if (argOffsets.size === 0) continue;

    const isOrdinal = isAlone && !raw.has(arg) && own[0]?.kind === "ordinal";
    const base =
      asString || raw.has(arg)
        ? derive("number", arg, call("number"))
        : input(isOrdinal ? ordinal() : call("number"));
    numbers.set(`0 ${arg}`, base);
    for (const offset of argOffsets) {
      if (declarations.length + Math.abs(offset) / MAX_OFFSET > MAX_DECLARATIONS)
        throw pastLimit("has too large an offset");
      const locals = offsetLocals(base, offset, taken);
      declarations.push(...locals);
      numbers.set(`${offset} ${arg}`, locals.at(-1)?.name ?? base);
    }
    const baseIsTaken = own.some(({ kind, offset }) => kind === "cardinal" && offset === 0);
    for (const dimension of own) {
      const number = numbers.get(`${dimension.offset} ${arg}`) as string;
      if (dimension.kind === "ordinal" && !isOrdinal)
        selectors.set(dimension, derive("ordinal", number, ordinal()));
      else if (dimension.kind === "exact" && baseIsTaken) {
        selectors.set(dimension, derive("exact", number, call("number", { select: "exact" })));
      } else if (dimension !== asString) selectors.set(dimension, number);
    }
  }
  return { declarations, selectors, number: (arg, offset) => numbers.get(`${offset} ${arg}`) };
}
