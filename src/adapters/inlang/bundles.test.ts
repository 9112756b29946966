import { insertBundleNested, loadProjectInMemory, newProject, selectBundleNested } from "@inlang/sdk";
import fc from "fast-check";
import { createMessageBundle, format, parsePattern, serializeMessage, variable } from "mf2kit";
import { bundleArbitrary } from "mf2kit/testing";
import { expect, it } from "vitest";
import { fromInlang, toInlang } from "./bundles.ts";

const files = createMessageBundle({
  id: "files",
  messages: {
    en: ".input {$n :integer} .local $x = {$n :offset add=1} .match $n one {{{$x} file}} * {{{$x} files {:now}}}",
    de: ".input {$n :number select=ordinal} .local $x = {$n :offset add=1} {{{$x}.}}",
    ja: "{$n} {$x}",
  },
});

it("keeps the meaning of a name that locales declare differently, through the real SDK", async () => {
  const nested = toInlang(files);
  expect(nested.declarations.map(({ name }) => name)).toEqual(["n", "x", "n__1", "x__2", "n__3", "x__4"]);
  const project = await loadProjectInMemory({ blob: await newProject() });
  await insertBundleNested(project.db, nested);
  const [stored] = await selectBundleNested(project.db).execute();
  await project.close();
  expect(fromInlang(stored)).toEqual(files);
});

it("brings any bundle back with its meaning", () => {
  fc.assert(
    fc.property(bundleArbitrary(), fc.constantFrom(0, 1, 2.5, "one"), (bundle, value) => {
      const back = fromInlang(JSON.parse(JSON.stringify(toInlang(bundle))));
      const args = new Proxy({}, { get: () => value });
      for (const { locale } of bundle.messages)
        expect(format(back, locale, args)).toBe(format(bundle, locale, args));
    }),
  );
});

it.each([
  [{ en: ".input {$n :integer} {{{$n} {$n__1}}}", de: "{$n}" }],
  [{ en: ".input {$a :string} .match $a $a x y {{1}} x x {{2}} * * {{3}}" }],
])("brings %j back", (messages) => {
  const bundle = createMessageBundle({ id: "a", messages });
  expect(fromInlang(toInlang(bundle))).toEqual(bundle);
});

it("completes inlang's looser messages", () => {
  const match = (key, value) => ({ type: "literal-match", key, value });
  const plural = { type: "function-reference", name: "plural", options: [] };
  const { messages } = fromInlang({
    id: "a",
    declarations: [
      {
        type: "local-variable",
        name: "p",
        value: { type: "expression", arg: variable("n"), annotation: plural },
      },
      ...["n", "g", "unused"].map((name) => ({ type: "input-variable", name })),
    ],
    messages: [
      {
        locale: "en",
        selectors: [variable("g"), variable("p")],
        variants: [
          { matches: [match("p", "one"), match("g", "f")], pattern: parsePattern("A") },
          { matches: [match("p", "other")], pattern: parsePattern("B") },
        ],
      },
      {
        locale: "de",
        selectors: [variable("g")],
        variants: [{ matches: [match("g", "f")], pattern: parsePattern("C") }],
      },
      { locale: "fr", selectors: [], variants: [] },
    ],
  });
  expect(messages.map((message) => serializeMessage(message).replaceAll("\n", " "))).toEqual([
    ".local $p = {$n :plural} .input {$g :string} .match $g $p f one {{A}} * * {{B}}",
    ".input {$g :string} .match $g f {{C}} * {{a}}",
  ]);
});
