import { apply, stringValue } from "./function.ts";
import type { BoundFunction } from "./types.ts";

/** `:string` */
export const string: BoundFunction = (call, operand) => apply(call, "string", operand, {}, stringValue);
