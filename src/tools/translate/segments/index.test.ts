import { expect, it } from "vitest";
import { importsOf, readSources } from "../../../../spec-tests/support/imports.ts";

it("loads no Node module, no catalog and no foreign syntax, so that it runs in an edge handler", () => {
  const sources = readSources("src");
  const reached = new Set(["tools/translate/segments/index.ts"]);
  for (const path of reached) {
    for (const imported of sources[path] ? importsOf(path, sources[path]) : [])
      reached.add(imported.path ?? imported.name);
  }
  const isAllowed = (path) =>
    ["files/xml/references.ts", "libraries/forms.ts"].includes(path) ||
    /^(ast|tools\/check|parser|registry|serialize|meaning|tools\/translate\/segments)\/[\w-]+\.ts$/.test(
      path,
    );
  expect(reached).toContain("meaning/matcher.ts");
  expect([...reached].filter((path) => !isAllowed(path))).toEqual([]);
});
