import fc from "fast-check";
import { createMessageBundle } from "mf2kit";
import { describe, expect, it, vi } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { createCatalogHandler } from "./catalog-handler.ts";

const bundles = [
  createMessageBundle({
    id: "home.hi",
    messages: { en: "Hi", de: ".input {$n :number} .match $n * {{Hallo\n {$n}}}" },
  }),
  createMessageBundle({ id: "homework", messages: { en: "Work", de: "Arbeit" } }),
  createMessageBundle({ id: "odd.name", messages: { en: "{0}" }, variableReferencePattern: ["{", "}"] }),
];
const load = vi.fn(async () => bundles);
const handler = createCatalogHandler({ locales: ["en", "de"], load });
const get = (query, headers, method) =>
  handler(new Request(`https://example.com/messages?${query}`, { headers, method }));

it("serves one locale's namespace as JSON or as a resource, which say the same", async () => {
  const expected = [{ id: "home.hi", messages: [bundles[0].messages[1]] }];
  const json = await get("namespace=home", { "accept-language": "de-AT" });
  expect([await json.json(), json.headers.get("content-language"), json.headers.get("vary")]).toEqual([
    expected,
    "de",
    "Accept, Accept-Language",
  ]);
  const text = await get("locale=de&namespace=home", { accept: "application/json;q=0.5, text/*" });
  expect([text.headers.get("content-type"), text.headers.get("vary")]).toEqual([
    "text/plain;charset=utf-8",
    "Accept",
  ]);
  expect((await open({ "de.mf2": await text.text() }, "{locale}.mf2")).catalog.bundles).toEqual(expected);
  expect(text.headers.get("etag")).not.toBe(json.headers.get("etag"));
});

it("answers 304 to its own ETag", async () => {
  const etag = (await get("locale=de")).headers.get("etag");
  const again = await get("locale=de", { "if-none-match": `"other", W/${etag}` });
  expect([again.status, again.headers.get("etag"), await again.text()]).toEqual([304, etag, ""]);
  expect((await get("locale=en", { "if-none-match": etag })).status).toBe(200);
});

it.each([
  ["", { accept: "text/html" }, 406],
  ["", { accept: "*/*;q=0" }, 406],
  ["", { accept: "application/json; charset=utf-8" }, 200],
  ["namespace=odd", { accept: "text/plain" }, 406],
  ["namespace=odd", { accept: "text/plain, */*;q=0.1" }, 200],
  ["locale=fr", {}, 404],
  ["namespace=none", {}, 404],
  ["", {}, 405, "POST"],
  ["", {}, 200, "HEAD"],
])("answers ?%s with %j by %i", async (query, headers, status, method) =>
  expect((await get(query, headers, method)).status).toBe(status),
);

it("never throws, and gives the loader only its own locales and safe namespaces", async () => {
  load.mockClear();
  const word = fc.oneof(fc.string(), fc.constantFrom("../x", "/etc", "a\\b", "de", "home", "*/*"));
  await fc.assert(
    fc.asyncProperty(
      word,
      word,
      word,
      async (locale, namespace, accept) =>
        (await get(new URLSearchParams({ locale, namespace }), { accept })).status < 500,
    ),
  );
  await get("namespace=../x");
  for (const [locale, namespace] of load.mock.calls)
    expect(`${locale} ${namespace}`).toMatch(/^(en|de) (?!.*\.\.)[\w@-][\w@./-]*$/);
});

it("refuses a default locale that it does not serve", () => {
  expect(() => createCatalogHandler({ locales: ["en"], defaultLocale: "fr", load: () => [] })).toThrow(
    '"fr"',
  );
});

describe.each(["GET", "HEAD"])("a conditional %s", (method) => {
  const LONG_AGO = "Sat, 01 Jan 2000 00:00:00 GMT";

  // TAG stands for the current ETag.
  it.each([
    [{ "if-match": '"old"' }, 412],
    [{ "if-match": "TAG" }, 200],
    [{ "if-match": "*" }, 200],
    [{ "if-match": '"a,b" ,, TAG' }, 200],
    [{ "if-match": "W/TAG" }, 412],
    [{ "if-match": '"a,*,b"' }, 412],
    [{ "if-match": "" }, 412],
    [{ "if-none-match": "*" }, 304],
    [{ "if-none-match": '"a,b", W/TAG' }, 304],
    [{ "if-none-match": '"a,*,b"' }, 200],
    [{ "if-match": '"old"', "if-none-match": "TAG" }, 412],
    [{ "if-match": "TAG", "if-none-match": "TAG" }, 304],
    [{ "if-unmodified-since": LONG_AGO }, 200],
    [{ "if-modified-since": LONG_AGO }, 200],
    [{ "if-range": "TAG", range: "bytes=0-1" }, 200],
  ])("with %j gets %i", async (conditions, status) => {
    const etag = (await get("locale=de")).headers.get("etag");
    const headers = Object.entries(conditions).map(([name, value]) => [name, value.replace("TAG", etag)]);
    const response = await get("locale=de", headers, method);
    expect([response.status, response.headers.get("etag"), response.headers.get("vary")]).toEqual([
      status,
      etag,
      "Accept",
    ]);
    expect((await response.text()) === "").toBe(method === "HEAD" || status === 304);
  });

  it.each(["if-match", "if-none-match"])("keeps its 404 or 406 in spite of %s", async (name) => {
    for (const value of ["*", '"old"']) {
      expect((await get("locale=fr", { [name]: value }, method)).status).toBe(404);
      expect((await get("", { [name]: value, accept: "text/html" }, method)).status).toBe(406);
    }
  });
});
