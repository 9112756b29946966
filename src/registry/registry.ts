/**
 * The functions that messages can call, one file for each family. A function reports what it can get past,
 * and throws a `MessageError` for the rest. All locale data comes from `Intl`.
 */

import { currency, unit } from "./amount.ts";
import { date, datetime, time } from "./datetime.ts";
import { intlDatetime, intlList, intlNumber } from "./intl.ts";
import { integer, number, offset, percent, plural } from "./number.ts";
import { intlRelativetime } from "./relative-time.ts";
import { string } from "./string.ts";
import type { MessageFunction, Registry } from "./types.ts";

// With no prototype, `:constructor` is an unknown function like any other.
export const DEFAULT_REGISTRY: Registry = {
  __proto__: null as never,
  string,
  number,
  integer,
  offset,
  currency,
  percent,
  unit,
  date,
  time,
  datetime,
  plural,
  "intl:number": intlNumber,
  "intl:datetime": intlDatetime,
  "intl:list": intlList,
  "intl:relativetime": intlRelativetime,
};

/** The built-in functions that show a number. */
export const NUMBER_FUNCTIONS = [
  "number",
  "integer",
  "plural",
  "offset",
  "percent",
  "currency",
  "unit",
  "intl:number",
];

/**
 * Adds functions to the built-in ones. One with a built-in name replaces it.
 *
 * @example
 * const registry = createRegistry({ upper: (operand) => String(operand).toUpperCase() });
 * format(bundle, "en", { name: "Ada" }, { registry }); // "ADA" for {$name :upper}
 */
export function createRegistry(functions: Record<string, MessageFunction> = {}): Registry {
  const registry = Object.assign(Object.create(null), DEFAULT_REGISTRY);
  for (const [name, handler] of Object.entries(functions)) {
    if (typeof handler !== "function") throw new TypeError(`The handler for :${name} is not a function.`);
    registry[name.normalize()] = handler;
  }
  return Object.freeze(registry);
}
