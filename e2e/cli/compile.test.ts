import { expect, it } from "vitest";
import { bundle, mf2kit, read, run, script, tool, typeCheck, write } from "../support/app.ts";
import { writeCatalogs } from "./catalogs.ts";

writeCatalogs();

it("writes modules whose ids and arguments are checked by type", () => {
  expect(mf2kit(["compile", "icu/{locale}.json", "--syntax", "icu", "--out", "compiled"])).toMatchObject({
    status: 0,
    stdout: "",
  });
  typeCheck(
    "compiled.ts",
    `import { createTranslator, format } from "mf2kit/runtime";
      import { due, files, home_hi, party } from "./compiled/index.js";
      import { loadMessages } from "./compiled/locales.js";
      import polish from "./compiled/locales/pl.js";
      format(files, "en", { n: 1 });
      format(party, "en", { host: "female", guests: 1 });
      format(due, "en", { d: "2026-03-01" });
      // @ts-expect-error A missing argument.
      format(home_hi, "en");
      // @ts-expect-error The wrong type.
      format(files, "en", { n: "1" });
      // @ts-expect-error The wrong type.
      format(due, "en", { d: "soon" });
      const t = createTranslator(await loadMessages("pl"), "pl");
      t("home.hi", { name: "Ada" });
      // @ts-expect-error A wrong id.
      t("home.bye");
      // @ts-expect-error A missing argument.
      t("files", {});
      createTranslator(polish, "pl", { namespace: "home" })("hi", { name: 1 });
      await loadMessages("pl-PL" as string);`,
  );
  const output =
    script(`import { createTranslator } from "mf2kit/runtime"; import { loadMessages } from "./compiled/locales.js";
      const t = createTranslator(await loadMessages("PL_pl"), "pl"); console.log(t("files", { n: 2 }), t("home.hi", { name: "Ada" }))`);
  expect(output).toBe("2 pliki Hi Ada");
});

it("loads one namespace, with the types of its ids and arguments", () => {
  write("areas/en/home.json", '{"hi": "Hi {$name}"}');
  write("areas/en/shop/cart.json", '{"items": "{$n :number} items"}');
  write("areas/de/home.json", '{"hi": "Hallo {$name}"}');
  expect(mf2kit(["compile", "areas/{locale}/{namespace}.json", "--out", "by-area"]).status).toBe(0);
  typeCheck(
    "namespaces.ts",
    `import { useTranslator } from "mf2kit/react";
      import { createTranslator } from "mf2kit/runtime";
      import { loadLocale, loadNamespace, type NamespaceMessages } from "./by-area/locales.js";
      const loaded: Promise<void> = loadLocale("de");
      const cart = await loadNamespace("de", "shop/cart");
      createTranslator(cart, "de")("shop/cart.items", { n: 2 });
      createTranslator({ ...cart, ...(await loadNamespace("de", "home")) }, "de")("home.hi", { name: "Ada" });
      useTranslator<NamespaceMessages<"home">, "home">("home")("hi", { name: "Ada" });
      // @ts-expect-error The wrong type.
      createTranslator(cart, "de", { namespace: "shop/cart" })("items", { n: "2" });
      // @ts-expect-error The id of another namespace.
      createTranslator(cart, "de")("home.hi", { name: "Ada" });
      // @ts-expect-error No such namespace.
      loadNamespace("de", "shop");`,
  );
  const output =
    script(`import { createTranslator } from "mf2kit/runtime"; import { loadNamespace } from "./by-area/locales.js";
      const home = await loadNamespace("de-AT", "home"); console.log(Object.keys(home).join(), createTranslator(home, "de")("home.hi", { name: "Ada" }))`);
  expect(output).toBe("home.hi Hallo Ada");
});

it("types positions as a list too", () => {
  write("positions/en.json", JSON.stringify({ has: "{$_0} has {$_1 :number}" }));
  expect(mf2kit(["compile", "positions/{locale}.json", "--out", "listed"]).status).toBe(0);
  typeCheck(
    "positions.ts",
    `import { createTranslator, format } from "mf2kit/runtime";
      import { has } from "./listed/index.js";
      import { loadMessages } from "./listed/locales.js";
      format(has, "en", ["Ada", 2]);
      format(has, "en", { _0: "Ada", _1: 2 });
      createTranslator(await loadMessages("en"), "en", { defaults: { app: "Atlas" } })("has", ["Ada", 2]);
      // @ts-expect-error A missing position.
      format(has, "en", ["Ada"]);`,
  );
});

it("lets a bundler keep one message and the runtime, and nothing else", () => {
  const code = bundle(
    'import { format } from "mf2kit"; import { home_hi } from "./compiled/index.js"; console.log(format(home_hi, "en"))',
  );
  const runtime = bundle('import { format } from "mf2kit/runtime"; console.log(format)');
  // The message, and the functions that build it.
  expect(code.length - runtime.length).toBeLessThan(750);
  expect(code.match(/plik|party|simple-message/)).toBeNull();
});

it("keeps any key and any text safe", () => {
  const ids = [
    "__proto__",
    "default",
    "a.b",
    "a-b",
    "a_b",
    "1",
    "",
    "日本語",
    "*/ `${x}` \"'\\\n\u2028",
    "Date",
    "Record",
    "then",
  ];
  const text = "*/ </script> `${1}` \u2028\ud800 <user.first name>";
  write("odd/en.json", `{${ids.map((id) => `${JSON.stringify(id)}: ${JSON.stringify(text)}`)}}`);
  expect(mf2kit(["compile", "odd/{locale}.json", "--delimiters", "<u", ">", "--out", "odd-out"]).status).toBe(
    0,
  );
  write(
    "odd.ts",
    'import * as all from "./odd-out/index.js"; import "./odd-out/locales/en.js"; export const ids = Object.values(all).map(({ id }) => id);',
  );
  run(tool("tsc"), [
    "--noEmit",
    "--strict",
    "--types",
    "node",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "odd.ts",
  ]);
  const result =
    script(`import { createTranslator } from "mf2kit"; import * as all from "./odd-out/index.js"; import en from "./odd-out/locales/en.js";
      const t = createTranslator(en, "en", { bidiIsolation: "none" });
      console.log(JSON.stringify([Object.keys(all).length, ...${JSON.stringify(ids)}.map((id) => t(id, { ser: { "first name": "" } }))]))`);
  expect(JSON.parse(result)).toEqual([ids.length, ...ids.map(() => text.replace(/<u.*/, ""))]);
  expect(read("odd-out/index.js")).not.toContain("</script>");
});

it("replaces no file of the user's", () => {
  write("mine/index.js", "mine");
  expect([
    mf2kit(["compile", "icu/{locale}.json", "--syntax", "icu", "--out", "mine"]).status,
    read("mine/index.js"),
  ]).toEqual([2, "mine"]);
});

it("types many dotted arguments as keys, as paths, or as a mix", () => {
  const names = Array.from({ length: 40 }, (_, index) => `user${index}`);
  write("dotted/en.json", JSON.stringify({ all: names.map((name) => `{$${name}.age :number}`).join(" ") }));
  expect(mf2kit(["compile", "dotted/{locale}.json", "--out", "dotted-out"]).status).toBe(0);
  const keys = names.map((name) => `"${name}.age": 1`);
  const paths = names.map((name) => `${name}: { age: 1 }`);
  const wrong = [
    keys.slice(1),
    paths.slice(1),
    [...keys.slice(0, 9), ...paths.slice(9, -1), 'user39: { age: "1" }'],
  ];
  const call = (fields) => `format(all, "en", { ${fields} });\n`;
  typeCheck(
    "dotted.ts",
    `import { format } from "mf2kit/runtime"; import { all } from "./dotted-out/index.js";
    ${[keys, paths, [...keys.slice(0, 9), ...paths.slice(9)], [paths[0], ...keys.slice(1)]].map(call).join("")}
    ${wrong.map((fields) => `// @ts-expect-error\n${call(fields)}`).join("")}`,
  );
});
