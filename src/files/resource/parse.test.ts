import { expect, test } from "vitest";
import { parseResource } from "./parse.ts";

test.each([
  ["a = x\\\n  \nb = y", "x"],
  ["a = x\\\r\n\t\r\nb = y", "x"],
  ["a = x\\\n  \n  \nb = y", "x"],
  ["a = \\\n \nb = y", ""],
  ["a = x\\\n  \n  z\nb = y", "x\nz"],
  ["a = x\n  z\\\\\\\n \nb = y", "x\nz\\\\"],
  ["a = x\\\\\n  \nb = y", "x\\\\"],
  ["@note x\\\n  \na = x\nb = y", "x"],
])("a backslash before an indented blank line escapes the break: %j", (text, expected) => {
  const { sections, faults } = parseResource(text);
  expect(faults).toEqual([]);
  expect(sections[0].entries.map(({ leaf }) => leaf.value)).toEqual([expected, "y"]);
  expect(sections[0].entries[0].start).toBe(0);
});
