import { bind, stringValue } from "./function.ts";
import type { BoundFunction } from "./types.ts";

/** `:string` */
export const string: BoundFunction = /* @__PURE__ */ bind("string", {}, stringValue);
