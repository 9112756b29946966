/** Each list comes from the code, so a new export, command, flag, key or rule fails here until the manual has it. */
import { readFileSync } from "node:fs";
import { parse } from "@babel/parser";
import { expect, it } from "vitest";
import { createProgram } from "../../src/cli/program.ts";
import { SYNTAX_NAMES } from "../../src/libraries/by-name.ts";
import { SEVERITIES } from "../../src/libraries/rule-names.ts";
import { SCHEMA } from "../../src/project/settings/schema.ts";
import { SIGNATURES } from "../../src/registry/signatures.ts";

const read = (path) => readFileSync(path, "utf8");

/** The text under a heading of the second level, or nothing if the page has no such heading. */
const sectionOf = (page, heading) =>
  read(page)
    .split(/^## /m)
    .find((section) => section.startsWith(`${heading}\n`)) ?? "";

/** The names with which no code span of the text begins. `format(bundle)` has `format`, and `formatToParts` does not. */
function missingFrom(text, names) {
  const spans = Array.from(text.replace(/^```.*?^```/gms, "").matchAll(/`([^`]+)`/g), ([, span]) => span);
  const documented = spans.flatMap((span) => [span.split(/[ (]/)[0], ...(span.match(/--[\w-]+/g) ?? [])]);
  return names.filter((name) => !documented.includes(name));
}

/** Types have no value to import, so the names are read from the entry's source. */
function exportsOf(entry) {
  const file = `src/entries/${entry === "mf2kit" ? "index" : entry.slice("mf2kit/".length).replace("/", "-")}.ts`;
  const { body } = parse(read(file), { sourceType: "module", plugins: ["typescript"] }).program;
  return body.flatMap((statement) => {
    if (statement.type === "ExportDefaultDeclaration") return "default";
    if (statement.type === "ExportAllDeclaration" || statement.declaration)
      throw new Error(`${file} must export a list of names.`);
    return statement.type === "ExportNamedDeclaration"
      ? statement.specifiers.map(({ exported }) => exported.name)
      : [];
  });
}

const entries = Object.keys(JSON.parse(read("package.json")).exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `mf2kit${path.slice(1)}`);

it.each(entries)("docs/api.md has every export of %s", (entry) => {
  const names = exportsOf(entry);
  expect(names).not.toEqual([]);
  expect(missingFrom(sectionOf("docs/api.md", `\`${entry}\``), names)).toEqual([]);
});

const flagsByCommand = createProgram().commands.map((command) => [
  command.name(),
  command.options.map(({ long }) => long),
]);

it.each(flagsByCommand)("docs/cli.md has %s, with all its flags and no others", (name, flags) => {
  const own = sectionOf("docs/cli.md", name);
  expect(own).not.toBe("");
  expect(missingFrom(own + sectionOf("docs/cli.md", "Common flags"), flags)).toEqual([]);
  expect((own.match(/(?<=[` ])--\w[\w-]*/g) ?? []).filter((flag) => !flags.includes(flag))).toEqual([]);
});

it("docs/configuration.md has every key", () => {
  const keys = Object.entries(SCHEMA.properties).flatMap(([key, { properties }]) =>
    properties ? Object.keys(properties).map((inner) => `${key}.${inner}`) : key,
  );
  expect(keys).toContain("compile.out");
  expect(missingFrom(sectionOf("docs/configuration.md", "Keys"), keys)).toEqual([]);
});

it("docs/rules.md has every rule with its level, and no others", () => {
  const rows = read("docs/rules.md").matchAll(/^\| `([\w-]+)` +\| (\w+) /gm);
  expect(Object.fromEntries(Array.from(rows, ([, rule, level]) => [rule, level]))).toEqual(SEVERITIES);
});

it("docs/syntaxes.md has every syntax", () => {
  expect(missingFrom(read("docs/syntaxes.md"), SYNTAX_NAMES)).toEqual([]);
});

it("docs/functions.md has every built-in function", () => {
  const names = Object.keys(SIGNATURES).map((name) => `:${name}`);
  expect(names).toContain(":number");
  expect(missingFrom(read("docs/functions.md"), names)).toEqual([]);
});

it("misses a name that stands only in prose, in an example or within a longer name", () => {
  const text = "Use walk, `formatToParts(…)`, `text(value)` or `add <id> --force`.\n```js\n`literal`\n```\n";
  const names = ["walk", "format", "literal", "text", "--force", "--for"];
  expect(missingFrom(text, names)).toEqual(["walk", "format", "literal", "--for"]);
});
