import { describe, expect, it } from "vitest";
import { readCatalog } from "../../project/read.ts";
import { syntaxOf } from "../../project/settings/settings.ts";
import { checkCatalog } from "./index.ts";

async function firstFinding(files, flags = {}) {
  const fs = {
    readdir: async () => Object.keys(files),
    readFile: async (path) => JSON.stringify(files[path]),
  };
  const [first] = checkCatalog(
    await readCatalog({ pathPattern: "{locale}.json", fs, ...(await syntaxOf(flags)) }),
  );
  return first?.rule === "wrong-syntax" ? first : undefined;
}

const findingIn = (strings, flags) => firstFinding({ "en.json": { ...strings } }, flags);
const PLURAL = "{n, plural, one {# file} other {{n} files}}";

describe("wrong-syntax", () => {
  it("comes first, at a message that shows it, with the flag and the key", async () => {
    expect(await findingIn({ plain: "Hi", hi: "Hi {name}", files: PLURAL })).toEqual({
      rule: "wrong-syntax",
      severity: "error",
      message:
        'The messages look like icu, and are read as mf2, since no syntax is named. Use --syntax icu, or "syntax": "icu" in mf2kit.config.json.',
      id: "files",
      locale: "en",
      file: "en.json",
      line: 1,
      column: 41,
      length: PLURAL.length,
    });
  });

  it.each([
    [["Hi {name}", PLURAL], { syntax: "i18next" }, "--syntax icu"],
    [["Hi {{name}}", "{{count}} files"], { syntax: "icu" }, "--syntax i18next"],
    [["Hi {{name}}", "{{count}} files"], { delimiters: ["{", "}"] }, "--syntax i18next"],
    [["Hi {$name}", ".input {$n :number} .match $n * {{files}}"], { syntax: "icu" }, "--syntax mf2"],
    [["Hi %{name}", "%{count} files"], { syntax: "icu" }, "--delimiters '%{' '}'"],
    [["Hi {name}", "one file | {n} files"], {}, "--syntax vue"],
    [["a | {n} as", "b | {n} bs", "See @:home", "Hi {name}"], { syntax: "icu" }, "--syntax vue"],
    [[{ message: "Hi $NAME$" }, { message: "Bye $1" }], {}, "--syntax chrome"],
  ])("%j under %j is for %s", async (strings, flags, advice) => {
    expect(await findingIn(strings, flags)).toMatchObject({
      severity: "error",
      message: expect.stringContaining(`Use ${advice},`),
    });
  });

  it("only warns of printf, whose placeholders come through unharmed", async () => {
    expect(await findingIn(["Hi %s", "%d files"])).toMatchObject({ severity: "warning" });
  });

  it.each([
    ["one slip", ["Hi {name}", "Plain"], {}],
    ["a few slips", ["Hi {name}", "Bye {name}", "Hi {$name}"], {}],
    ["quoted patterns", ["{{Hello}}", "{{Bye}}"], {}],
    ["escaped braces", ["Type \\{name\\}", "Or \\{\\{name\\}\\}", "Or \\{title\\}"], {}],
    ["quoted braces", ["Type '{{name}}'", "Or '{{title}}'"], { syntax: "icu" }],
    ["titles with a bar", ["{page} | Shop", "Shop | {page}", "{a} | {b}"], { syntax: "icu" }],
    ["prices", ["Pay $".concat("{price}"), "Save $".concat("{amount}")], { syntax: "icu" }],
    ["Turkish percentages", ["%{n} indirim", "%{n} tamam", "Selam {name}"], { syntax: "icu" }],
    ["dates and percentages", ["%d %b %Y", "%Y-%m-%d", "100% sure", "5%off"], {}],
    ["ICU under plain braces", ["Hi {name}", PLURAL, PLURAL, PLURAL], { delimiters: ["{", "}"] }],
    ["vue-i18n's older placeholders", ["Hi %{name}", "Bye %{name}"], { syntax: "vue" }],
    [
      "i18next's own delimiters",
      ["Hi {name}", "Bye {name}"],
      { syntax: "i18next", syntaxOptions: { prefix: "{", suffix: "}" } },
    ],
  ])("says nothing of %s", async (_name, strings, flags) => {
    expect(await findingIn(strings, flags)).toBeUndefined();
  });

  it("takes a translation's slips for no evidence", async () => {
    const files = { "en.json": { a: "A", b: "B" }, "de.json": { a: "{{x}} A", b: "{{x}} B" } };
    expect(await firstFinding(files, { syntax: "icu" })).toBeUndefined();
  });
});
