import type { LibraryRules } from "../rules.ts";

export const rules: LibraryRules = {
  fallsBackToOther: true,
  // A whole string such as `{{Hello}}` is a quoted pattern.
  readsUnmarked: (text) => /^\{\{\p{Lu}[^{}]*\}\}$/u.test(text) || undefined,
};
