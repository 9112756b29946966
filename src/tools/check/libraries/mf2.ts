import type { Library } from "../context.ts";

export const mf2: Library = { fallsBackToOther: true };
