/** Whatever a provider gives, a message that comes out is whole. */
import fc from "fast-check";
import { format, parseMessage, serializeMessage, validateMessage } from "mf2kit";
import { messageArbitrary } from "mf2kit/testing";
import { openai, pseudo } from "mf2kit/translate";
import { describe, expect, it } from "vitest";
import { chatServer, entriesFor, failing, replying, saying, shout } from "./support/chat-server.ts";
import { bundlesOf, FILES, manyBundles, recording, translate } from "./support/machine.ts";

const TAG = /<x [^>]*\/>|<x .*?<\/x>|<[^>]*>/;
const piecesOf = (xml) => xml.split(new RegExp(`(${TAG.source})`)).filter(Boolean);

const junk = fc.oneof(
  fc.constantFrom(
    ...'<x id="1"/>|<x id="9"/>|<g id="1">|<g id="2">|</g>|</x>|<x/>|{$n}|{#b}|&|<|&#0;|&#xD800;'.split("|"),
  ),
  fc.constantFrom("", "\0", "\ud800", "}}", "{", "\\", ".match", "```", "<script>"),
  fc.string({ unit: "binary", maxLength: 4 }),
);

/** A change to a text, by its tags and the words between them. */
const damage = fc
  .array(fc.record({ how: fc.nat(5), at: fc.nat(20), to: fc.nat(20), junk }), { maxLength: 2 })
  .map((edits) => (xml) => {
    const pieces = piecesOf(shout(xml));
    for (const { how, junk, ...places } of edits) {
      const [at, to] = [places.at, places.to].map((place) => place % Math.max(pieces.length, 1));
      const piece = pieces[at] ?? "";
      [
        () => pieces.splice(at, 1),
        () => pieces.splice(to, 0, piece),
        () => pieces.splice(to, 0, ...pieces.splice(at, 1)),
        () => pieces.splice(at, 0, junk),
        () => pieces.splice(at, 1, piece.replace(/\d/, `${to}`)),
        () => pieces.splice(at, Number.POSITIVE_INFINITY, piece.slice(0, to)),
      ][how]();
    }
    return pieces.join("");
  });

const anyResult = fc.oneof(
  { weight: 12, arbitrary: damage },
  { weight: 1, arbitrary: fc.anything({ maxDepth: 1 }).map((value) => () => value) },
);

/** What stands in a pattern beside its text, in no order. */
const codesOf = ({ pattern }) =>
  pattern
    .filter(({ type }) => type !== "text")
    .map((node) =>
      serializeMessage({ declarations: [], selectors: [], variants: [{ matches: [], pattern: [node] }] }),
    )
    .sort()
    .join();

const SHAPES = bundlesOf({
  files: FILES,
  link: "Read {#a href=$url}the {#b}terms{/b}{/a}, {$name}.",
  two: ".input {$who :string} .input {$n :integer} .match $who $n she one {{Her {$n} file}} * * {{{$who} has {#b}{$n}{/b} files}}",
}).map(({ messages }) => messages[0]);

const anySource = fc.oneof(messageArbitrary(), fc.constantFrom(...SHAPES));
const bundleOf = (message) => ({ id: "a", messages: [{ ...message, locale: "en" }] });

it("gives a sound message or an error, for any output", async () => {
  const seen = { translated: 0, refused: 0 };
  const locales = fc.constantFrom("pl", "ar", "ja");
  const results = fc.array(anyResult, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(anySource, locales, results, async (source, locale, results) => {
      let turn = 0;
      const provider = recording((segments) =>
        segments.map(({ text }) => results[turn++ % results.length](text)),
      );
      const { result, errors } = await translate([bundleOf(source)], provider, { locales: [locale] });
      if (turn === 0) return;
      const message = result[0].messages[1];
      expect(errors).toHaveLength(message ? 0 : 1);
      seen[message ? "translated" : "refused"]++;
      if (!message) return;

      expect(validateMessage(message)).toEqual([]);
      const onError = (error) => expect.unreachable(error.message);
      const written = serializeMessage(message, { onError });
      expect(serializeMessage(parseMessage(written, { onError }))).toBe(written);
      expect(source.variants.map(codesOf)).toEqual(expect.arrayContaining(message.variants.map(codesOf)));
    }),
  );
  expect(Math.min(seen.translated, seen.refused)).toBeGreaterThan(30);
});

it("pseudo-translates any message", async () => {
  await fc.assert(
    fc.asyncProperty(anySource, async (source) => {
      const { errors } = await translate([bundleOf(source)], pseudo(), { locales: ["en-XA", "ar-XB"] });
      expect(errors).toEqual([]);
    }),
  );
});

it.each([
  ["pl", "one few many *"],
  ["ar", "zero one two few many *"],
])("gives an English plural all its forms in %s", async (locale, keys) => {
  const rules = new Intl.PluralRules(locale);
  // Like a translator, it makes the noun agree with the sample that it sees.
  const agree = ({ text }) => text.replace(/files?/, rules.select(Number(/>([\d.]+)</.exec(text)[1])));
  const provider = recording((segments) => segments.map(agree));
  const { result } = await translate(bundlesOf({ a: FILES }), provider, { locales: [locale] });
  const { variants } = result[0].messages[1];
  expect(variants.map(({ matches }) => matches[0].value ?? "*").join(" ")).toBe(keys);

  const anyNumber = fc.oneof(
    fc.nat(120),
    fc.nat(),
    fc.nat(500).map((tenths) => tenths / 10),
  );
  fc.assert(
    fc.property(anyNumber, (n) => {
      const shown = format(result[0], locale, { n }, { bidiIsolation: "none" });
      expect(shown).toBe(`${new Intl.NumberFormat(locale).format(n)} ${rules.select(n)}`);
    }),
  );
});

describe("against a server", () => {
  const SOURCE = "{$from} sent {#b}a file{/b} to {$to}";
  const bundles = bundlesOf({ a: SOURCE, b: "Fine" });

  async function run(respond, all = bundles) {
    const { baseUrl, requests } = await chatServer(respond);
    return { ...(await translate(all, openai({ baseUrl, model: "m", apiKey: "" }))), requests };
  }
  const spoiling =
    (spoil) =>
    ({ segments }) =>
      replying(entriesFor(segments, (text) => spoil(shout(text))));

  it.each([
    ["drops a tag", (text) => text.replace('<x id="1"/>', "")],
    ["doubles a tag", (text) => text.replace('<x id="1"/>', "$&$&")],
    ["renumbers a tag", (text) => text.replace('id="3"', 'id="4"')],
    ["renames a tag", (text) => text.replace(/<(\/?)g/g, "<$1b")],
    ["translates a tag", (text) => text.replace('<x id="1"/>', "{$von}")],
    ["closes a tag before it opens", (text) => text.replace(/(<g.*?>)(.*)(<\/g>)/, "$3$2$1")],
    ["stops within a tag", (text) => text.replace(/"3".*/, "")],
  ])("that %s, leaves that message out", async (_, spoil) => {
    const { texts, errors, requests } = await run(spoiling(spoil));
    expect(texts).toEqual({ b: "FINE" });
    expect(errors).toMatchObject([{ type: "bad-translation", id: "a", locale: "de" }]);
    expect(requests.map(({ segments }) => segments.length)).toEqual([2, 1]);
  });

  it("that reorders placeholders, each keeps its meaning", async () => {
    const { texts } = await run(spoiling((text) => text.replace(/(<x.*?>)(.*)(<x.*?>)/, "$3$2$1")));
    expect(texts.a).toBe("{$to} SENT {#b}A FILE{/b} TO {$from}");
  });

  it("that refuses one text, translates the rest", async () => {
    const { texts, errors } = await run(({ segments }) =>
      segments[0].text === "Fine" ? undefined : saying(null, "stop", { refusal: "No." }),
    );
    expect(texts).toEqual({ b: "FINE" });
    expect(errors).toMatchObject([{ id: "a", message: "The model refused: No." }]);
  });

  it("that cuts off, skips, shuffles and sends 429, puts each text in its place", async () => {
    const { texts, errors } = await run(({ segments, number }) => {
      const entries = entriesFor(segments);
      if (number % 7 === 1 && number < 40) return failing(429, {}, { "retry-after": "0.01" });
      if (segments.length > 13) return saying(JSON.stringify(entries).slice(0, 99), "length");
      return replying(segments.length > 7 ? entries.slice(1) : entries.reverse());
    }, manyBundles(60));
    expect(errors).toEqual([]);
    expect(texts).toEqual(
      Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`m${at}`, `TEXT ${at}`])),
    );
  });

  it("that sends 401, stops at once, though other requests hang", async () => {
    const { errors, requests } = await run(
      ({ number }) => (number === 1 ? failing(401) : "hang"),
      manyBundles(500),
    );
    expect(requests.length).toBeLessThanOrEqual(4);
    expect(errors).toMatchObject(
      Array(500).fill({ type: "provider-error", message: expect.stringContaining("401") }),
    );
  });
});
