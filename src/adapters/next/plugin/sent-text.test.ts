import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import MagicString from "magic-string";
import { afterAll, beforeAll, expect, it } from "vitest";
import { receiveTexts } from "../texts.ts";
import { useSentTexts } from "./browser-module.ts";
import { startCompiling } from "./compile.ts";
import { MANIFEST_NAME, readManifest } from "./manifest.ts";
import { ENTRY, findRouteUses } from "./route-uses.ts";
import { textsCode } from "./sent-text.ts";
import { readSource } from "./source.ts";

/** With gaps, and with texts that would be code if they were taken for it. */
const CATALOG = {
  en: {
    plain: 'Say "hi" \\\\ `now`',
    hello: "Hello, {$name}",
    price: "`${$n :number minimumFractionDigits=2}` $\\{n\\} \\\\n\n</script>",
    day: "On {$at :date length=long}, for {$n :currency currency=EUR}",
    count: ".input {$n :integer} .match $n 0 {{none}} one {{{$n} apple}} * {{{$n} apples}}",
    place: ".input {$n :number select=ordinal} .match $n one {{{$n}st}} two {{{$n}nd}} * {{{$n}th}}",
    who: ".input {$name :string} .match $name Jo {{you}} * {{{$name}}}",
    terms: "Read {#link to=terms}the terms{/link}, {$name}{#br/}",
    total: "{$n} in all",
    sum: "{$n}: {total :catalog:message} {name :catalog:message catalog:argument=true}",
    name: "nobody",
  },
  pl: {
    plain: "Cześć",
    hello: "Witaj",
    day: "{$n :currency currency=PLN}, {$at :date length=long}",
    count: ".input {$n :integer} .match $n one {{jabłko}} few {{{$n} jabłka}} * {{{$n} jabłek}}",
    terms: "Regulamin",
    sum: "{$n}, {total :catalog:message}",
    name: "nikt",
  },
  ar: {
    hello: "{$name} مرحبًا",
    count: ".input {$n :integer} .match $n two {{تفاحتان}} * {{{$n} تفاحة}}",
    terms: "{#link to=terms}الشروط{/link} {$name}",
  },
};
const IDS = Object.keys(CATALOG.en);

const root = mkdtempSync(join(tmpdir(), "mf2kit-sent-"));
afterAll(() => rmSync(root, { recursive: true }));

let whole = null;
let browserModule = null;

beforeAll(async () => {
  const config = { pathPattern: "{locale}.json", sourceLocale: "en", compile: { out: "generated" } };
  for (const [name, content] of Object.entries({ ...CATALOG, "mf2kit.config": config }))
    writeFileSync(join(root, `${name}.json`), JSON.stringify(content));
  const generated = await startCompiling(root, false);
  const manifest = readManifest(join(generated, MANIFEST_NAME));
  whole = await import(join(generated, "functions.js"));

  const code = `import * as m from "./functions.js"; import { useLocale } from "${ENTRY}";
    export const useText = (id, args) => m[id](useLocale(), args);
    export const useParts = (args) => m.terms.parts(useLocale(), args);
    export { enter } from "${ENTRY}";`;
  const source = readSource("page.js", code);
  const [declaration] = source.program.body;
  const edited = new MagicString(code);
  useSentTexts(edited, [{ declaration, ...findRouteUses(source, declaration) }], manifest, "./helpers.js");
  expect(`${edited}`).not.toContain("functions.js");

  const entry = `export { sentFunctions as _sentFunctions } from ${JSON.stringify(join(import.meta.dirname, "../texts.ts"))};
    let current; export const useLocale = () => current; export const enter = (locale) => { current = locale; };`;
  writeFileSync(join(generated, "entry.js"), entry);
  writeFileSync(join(generated, "page.js"), `${edited}`.replaceAll(ENTRY, "./entry.js"));
  browserModule = await import(join(generated, "page.js"));
  const sent = new Function(`return ${textsCode(manifest.functions, manifest)}`)();
  for (const [locale, texts] of Object.entries(sent)) receiveTexts(locale, texts);
});

it.each(Object.keys(CATALOG))(
  "gives the results of the whole functions from the texts sent in %s",
  (locale) => {
    const { enter, useText: textOf, useParts: partsOf } = browserModule;
    enter(locale);
    for (const n of [0, 1, 2, 5, 22, 2026]) {
      const args = { n, name: n % 2 ? "Jo" : "ليلى", at: new Date(0) };
      expect(IDS.map((id) => textOf(id, args))).toEqual(IDS.map((id) => whole[id](locale, args)));
      expect(partsOf(args)).toEqual(whole.terms.parts(locale, args));
    }
  },
);
