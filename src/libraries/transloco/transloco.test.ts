import { createTranslator, parseMessage, serializeMessage } from "mf2kit";
import { transloco } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { check, checkFiles } from "../../../spec-tests/support/check.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { compileAndLoad } from "../../../spec-tests/support/compiled.ts";

const options = { syntax: transloco };
const NO_ISOLATES = { bidiIsolation: "none" };

async function open(en, syntax = transloco) {
  const { catalog, found } = await checkFiles({ "en.json": JSON.stringify(en) }, "{locale}.json", { syntax });
  const { m, files } = compileAndLoad(catalog, NO_ISOLATES);
  const translate = createTranslator(catalog.bundles, "en", NO_ISOLATES);
  /** What a translator and the compiled function agree on. */
  const t = (id, args) => {
    expect(m[id]("en", args)).toBe(translate(id, args));
    return translate(id, args);
  };
  return { t, found, shipsRuntime: files.get("helpers.js").includes("mf2kit/runtime") };
}

it("shows the message that a placeholder names", async () => {
  const { t, found } = await open({ base: { ok: "Fine" }, box: { ok: "{{base.ok}}" } });
  expect([t("box.ok"), found]).toEqual(["Fine", []]);
});

it("hands the arguments on to that message", async () => {
  const { t } = await open({ a: { hi: "Hi {{ user.name }}" }, b: "{{a.hi}}, since {{year}}" });
  expect(t("b", { user: { name: "Ann" }, year: 2026 })).toBe("Hi Ann, since 2026");
});

it("takes an argument before a message of its name", async () => {
  const { t, found } = await open({
    name: "Name",
    hi: "Hi {{name}}",
    user: { name: "Name" },
    who: "{{user.name}}, {{user.age}}",
  });
  expect([t("hi", { name: 2026 }), t("hi"), found]).toEqual(["Hi 2026", "Hi Name", []]);
  expect(t("who", { user: { name: "Ann", age: 3 } })).toBe("Ann, 3");
});

it("does so for a dotted id too, at any depth, and ships no runtime for it", async () => {
  const { t, shipsRuntime } = await open({
    user: { name: "Name" },
    a: { hi: "Hi {{user.name}}, {{n}}" },
    b: "{{a.hi}}!",
  });
  const given = [
    {},
    { user: { name: "Ann" } },
    { "user.name": 0 },
    { user: { name: null } },
    { a: { hi: "" } },
  ];
  expect(given.map((args) => t("b", { n: 1, ...args }))).toEqual([
    "Hi Name, 1!",
    "Hi Ann, 1!",
    "Hi 0, 1!",
    "Hi Name, 1!",
    "!",
  ]);
  expect(shipsRuntime).toBe(false);
});

it("takes a name for an argument where its message would show itself", async () => {
  const { t, found } = await open({ count: "{{count}} items", total: "Total: {{count}}" });
  expect([t("count", { count: 2 }), t("total", { count: 2 }), found]).toEqual(["2 items", "Total: 2", []]);
});

it("takes a lone name among references for a slip", async () => {
  const { found } = await open({ a: { x: "X", y: "Y" }, m: "{{a.x}} {{a.y}} {{a.z}}" });
  expect(found).toEqual(["transloco-quirk a.z"]);
});

it("lets an argument complete an id", async () => {
  const { t } = await open({ day: { mon: "Monday" }, today: "It is {{ day.{{name}} }}" });
  expect(t("today", { name: "mon" })).toBe("It is Monday");
});

it("fills in its own placeholders within the plugin's plurals", async () => {
  const en = { unit: { many: "files" }, m: "{n, plural, one {# file} other {{{n}} {{unit.many}}, #}}" };
  const { t } = await open(en, transloco.with({ messageformat: true }));
  expect([t("m", { n: 1 }), t("m", { n: 2026 })]).toEqual(["1 file", "2026 files, 2,026"]);
});

it("reads the items of a list, which no placeholder can name", async () => {
  const { t } = await open({ list: ["One {{a}}"], m: "{{list.0}}" });
  expect([t("list.0", { a: 1 }), t("m", { list: ["x"] })]).toEqual(["One 1", "x"]);
});

it("shows the key of an empty string, unless those are allowed", async () => {
  const en = { a: { b: "" } };
  const [usual, allowing] = [await open(en), await open(en, transloco.with({ allowEmpty: true }))];
  expect([usual.t("a.b"), allowing.t("a.b")]).toEqual(["a.b", ""]);
});

it("shows nothing for an empty placeholder, and tags as text", () => {
  expect(serializeMessage(parseMessage("<b>a{{ }}b</b>", options))).toBe("<b>ab</b>");
});

it.each([
  ["Hi {{name}}", "Hallo {{nom}}", "unknown-variable"],
  ["{{a}}", "{{ day.{{a}}.short }}", "syntax-error"],
  ["Hi", "Hallo [[ upper(du) ]]", "unsupported-message"],
])("finds a fault in %s as %s", async (en, de, rule) => {
  expect((await check(en, de, options)).diagnostics.map((found) => found.rule)).toEqual([rule]);
});

it("converts references to another syntax, and back from one", async () => {
  const en = { base: { ok: "Fine" }, box: "{{base.ok}}, {{name}}" };
  const { run, files: written } = await workIn(
    { "a/en.json": en },
    { pathPattern: "a/{locale}.json", syntax: "transloco" },
  );
  expect(await run("convert a/{locale}.json b/{locale}.json --from transloco --to i18next")).toEqual({
    status: 1,
    output: expect.stringContaining(
      'box: The message "base.ok" now shows even where a call passes an argument',
    ),
  });
  expect((await run("convert a/{locale}.json m/{locale}.mf2 --from transloco --to mf2")).status).toBe(0);
  expect((await written())["m/en.mf2"]).toContain("{base.ok :catalog:message catalog:argument=true}");
  expect(JSON.parse((await written())["b/en.json"]).box).toBe("$t(base.ok), {{name}}");
  expect((await run("convert b/{locale}.json c/{locale}.json --from i18next --to transloco")).status).toBe(0);
  expect(JSON.parse((await written())["c/en.json"])).toEqual(en);
});

it.each(["compile --out out", "convert a/{locale}.json b/{locale}.mf2 --from transloco --to mf2"])(
  "refuses a function call: %s",
  async (line) => {
    const { run } = await workIn(
      { "a/en.json": { m: "[[ upper(a) ]]" } },
      { pathPattern: "a/{locale}.json", syntax: "transloco" },
    );
    expect(await run(line)).toEqual({ status: 1, output: expect.stringContaining("unsupported-message") });
  },
);
