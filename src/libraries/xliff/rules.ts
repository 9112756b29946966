import type { LibraryRules } from "../rules.ts";

export const rules: LibraryRules = { fallsBackToOther: true };
