import type { Library } from "./library.ts";

export const mf2: Library = { fallsBackToOther: true };
