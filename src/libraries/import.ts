import type { Syntax } from "../ast/syntax.ts";

/** Those that file formats default to. Each loads alone, so that a file brings no other syntax's library. */
const DEFAULT_SYNTAXES = new Map<string, () => Promise<Syntax>>([
  ["angular", async () => (await import("./angular/index.ts")).angular],
  ["fluent", async () => (await import("./fluent/index.ts")).fluent],
  ["flutter", async () => (await import("./flutter/index.ts")).flutter],
  ["icu", async () => (await import("./icu/index.ts")).icu],
  ["lingui", async () => (await import("./lingui/index.ts")).lingui],
  ["printf", async () => (await import("./printf/index.ts")).printf],
  ["xliff", async () => (await import("./xliff/index.ts")).xliff],
]);

/** As `syntaxByName`, for code that must load no syntax until it needs one. */
export async function importSyntax(name: string): Promise<Syntax> {
  const load = DEFAULT_SYNTAXES.get(name);
  return load ? load() : (await import("./by-name.ts")).syntaxByName(name);
}
