import { createMessageBundle, format } from "mf2kit";
import { command, pseudo } from "mf2kit/translate";
import { describe, expect, it } from "vitest";
import {
  bundlesOf,
  FILES,
  manyBundles,
  recording,
  shoutAll,
  translate,
} from "../../../../spec-tests/support/machine.ts";
import { draftOf } from "../segments/index.ts";
import { countDrafts, translateDrafts } from "./drafts.ts";

const tick = () => new Promise((resolve) => setTimeout(resolve));
const summaryOf = (errors) =>
  errors.map(({ type, id, locale, message }) => `${type} ${id} ${locale}: ${message}`);

describe("gaps", () => {
  it("are filled in new bundles, and nothing else changes", async () => {
    const bundles = [
      createMessageBundle({ id: "a", messages: { en: "Hi {$name :string}, {#b}you{/b} & I" } }),
      createMessageBundle({ id: "b", messages: { en: "Bye", de: "Tschüs" } }),
    ];
    const before = structuredClone(bundles);
    const provider = recording();
    const { result, texts, errors } = await translate(bundles, provider, { context: "A shop" });
    expect(texts).toEqual({ a: "HI {$name :string}, {#b}YOU{/b} & I", b: "Tschüs" });
    expect(provider.calls).toMatchObject([
      {
        from: "en",
        to: "de",
        context: "A shop",
        segments: [{ text: 'Hi <x id="1"/>, <g id="2">you</g> &amp; I' }],
      },
    ]);
    expect([bundles, errors]).toEqual([before, []]);
    expect(result[1].messages).not.toBe(bundles[1].messages);
  });

  it("do not depend on how a locale is spelled", async () => {
    const bundle = createMessageBundle({ id: "a", messages: { en_US: "Hi", pt_BR: "Oi" } });
    const locales = ["pt-BR", "de-AT", "DE_at", "en-us"];
    const { result } = await translate([bundle], recording(), { sourceLocale: "en-US", locales });
    expect(result[0].messages.map(({ locale }) => locale)).toEqual(["en_US", "pt_BR", "de-AT"]);
  });

  it("are reported where there is no sound source", async () => {
    const [broken] = bundlesOf({ b: FILES });
    broken.messages[0].variants.pop();
    const orphan = createMessageBundle({ id: "a", messages: { fr: "Salut" } });
    const { errors, texts } = await translate([orphan, broken], recording());
    expect(errors.map(({ type, id }) => `${type} ${id}`)).toEqual(["bad-source a", "bad-source b"]);
    expect(texts).toEqual({});
  });

  it("are pseudo-translated", async () => {
    const locales = ["en-XA", "ar-XB"];
    const { result, errors } = await translate(bundlesOf({ a: FILES }), pseudo(), { locales });
    expect(format(result[0], "en-XA", { n: 2 })).toBe("[2 ƒíļéš ···]");
    expect(format(result[0], "ar-XB", { n: 2 })).toContain("\u202efiles\u202c");
    expect(errors).toEqual([]);
  });

  it.each([
    [{ locales: ["not a locale"] }, '"not a locale" is not a locale.'],
    [{ locales: "de" }, "a list of locales"],
    [{ provider: pseudo }, "A provider needs a name and a function"],
  ])("need sound options: %j", async (options, reason) => {
    await expect(translate(bundlesOf({ a: "Hi" }), recording(), options)).rejects.toThrow(reason);
  });
});

describe("a provider is sent", () => {
  it("equal segments once, and none that has no words", async () => {
    const provider = recording();
    const bundles = bundlesOf({ a: "Hi {$a}", b: "Hi {$b}", c: "{$a} / {$b}", d: "Orchard" });
    const { texts } = await translate(bundles, provider, { excludedTerms: ["Orchard"] });
    expect(texts).toEqual({ a: "HI {$a}", b: "HI {$b}", c: "{$a} / {$b}", d: "Orchard" });
    expect(provider.sent()).toEqual(['Hi <x id="1"/>']);
  });

  it("the description, and the case that a text is for", async () => {
    const source =
      ".input {$who :string} .input {$n :number} .match $who $n she * {{Hers}} * 0 {{None}} * one {{It}} * * {{Them}}";
    const provider = recording();
    await translate([{ ...bundlesOf({ a: source })[0], description: "A button" }], provider);
    expect(provider.calls[0].segments.map(({ text, description }) => `${text}: ${description}`)).toEqual([
      'Hers: A button\nThis text shows when who is "she".',
      'None: A button\nThis text shows when who is none of "she" and n is exactly 0.',
      'It: A button\nThis text shows when who is none of "she" and n is a number such as 1 (plural category "one").',
      'Them: A button\nThis text shows when who is none of "she" and n is a number such as 2 (plural category "other").',
    ]);
  });

  it("batches of a limited count and size, a few at a time", async () => {
    let [running, most] = [0, 0];
    const provider = recording(async (segments) => {
      most = Math.max(most, ++running);
      await tick();
      running--;
      return shoutAll(segments);
    });
    const long = bundlesOf({ a: "a ".repeat(1500), b: "b ".repeat(1500), c: "c ".repeat(4000) });
    const progress = [];
    await translate([...manyBundles(110), ...long], provider, { onProgress: (step) => progress.push(step) });
    expect(provider.calls.map(({ segments }) => segments.length)).toEqual([25, 25, 25, 25, 11, 1, 1]);
    expect(most).toBe(4);
    expect(progress).toEqual(Array.from({ length: 114 }, (_, done) => ({ done, total: 113 })));
  });
});

describe("a bad result", () => {
  const bundles = bundlesOf({ a: "Hi {$a}", b: "Bye", c: "Hi {$c}" });
  const dropTags = (segments) => shoutAll(segments).map((text) => text.replace(/<.*>/, ""));

  it("is tried once more, alone", async () => {
    const provider = recording((segments, _, call) => (call === 1 ? dropTags : shoutAll)(segments));
    expect(await translate(bundles, provider)).toMatchObject({ texts: { a: "HI {$a}" }, errors: [] });
    expect(provider.sent()).toEqual(['Hi <x id="1"/>', "Bye", 'Hi <x id="1"/>']);
  });

  it("is then left out, and reported for each message in its own terms", async () => {
    const provider = recording(dropTags);
    const { texts, errors } = await translate(bundles, provider);
    expect([texts, provider.calls.length]).toEqual([{ b: "BYE" }, 2]);
    expect(summaryOf(errors)).toEqual([
      "bad-translation a de: It lacks {$a}, which the source has.",
      "bad-translation c de: It lacks {$c}, which the source has.",
    ]);
  });

  it.each([
    ["too few", (texts) => texts.slice(1)],
    ["too many", (texts) => ["Sure", ...texts]],
    ["no list", () => undefined],
    ["a string of that length", () => "ab"],
    ["no strings", (texts) => texts.map((text) => ({ text }))],
    ["holes", (texts) => Array(texts.length)],
  ])("may be %s", async (_, spoil) => {
    const provider = recording((segments) => spoil(shoutAll(segments)));
    const { texts, errors } = await translate(bundlesOf({ a: "Hi", b: "Bye" }), provider);
    expect([texts, errors.length, provider.calls.length]).toEqual([{}, 2, 2]);
  });
});

it("gives up on a provider that answers nothing", async () => {
  const provider = recording((segments) => segments.map(() => null));
  const { errors } = await translate(manyBundles(500), provider);
  expect(errors).toHaveLength(500);
  expect(provider.calls.length).toBeLessThanOrEqual(12);
});

describe("a provider that throws", () => {
  const failing = (error) => recording(() => Promise.reject(error));

  it("costs that batch", async () => {
    const cause = new Error("Down");
    const provider = recording((segments, _, call) =>
      call === 1 ? Promise.reject(cause) : shoutAll(segments),
    );
    const { texts, errors } = await translate(manyBundles(26), provider);
    expect(texts).toEqual({ m25: "TEXT 25" });
    expect(errors).toMatchObject(Array(25).fill({ type: "provider-error", message: "Down", cause }));
  });

  it.each([
    ["again and again", "Down", 6],
    ["a 401", Object.assign(new Error("Who?"), { status: 401 }), 4],
  ])("%s is not sent the rest", async (_, error, calls) => {
    const provider = failing(error);
    const { errors } = await translate(manyBundles(500), provider);
    expect(errors).toHaveLength(500);
    expect(provider.calls.length).toBeLessThanOrEqual(calls);
  });

  it("for one locale still gets the others", async () => {
    const provider = command({ de: [process.execPath, "-e", "process.stdin.pipe(process.stdout)"] });
    const { texts, errors } = await translate(bundlesOf({ a: "Hi" }), provider, { locales: ["de", "fr"] });
    expect(texts).toEqual({ a: "Hi" });
    expect(summaryOf(errors)).toEqual([
      "provider-error a fr: There is no program for fr. The command names de.",
    ]);
  });
});

describe("the signal", () => {
  it("ends a call whose provider hangs", async () => {
    const controller = new AbortController();
    const provider = recording(() => new Promise(() => {}));
    const result = translate(manyBundles(200), provider, { signal: controller.signal });
    await tick();
    controller.abort("enough");
    await expect(result).rejects.toBe("enough");
    expect(provider.calls.map(({ signal }) => signal.aborted)).toEqual([true, true, true, true]);
  });

  it("sends nothing if it has aborted", async () => {
    const provider = recording();
    await expect(translate(manyBundles(1), provider, { signal: AbortSignal.abort("no") })).rejects.toBe("no");
    expect(provider.calls).toEqual([]);
  });
});

describe("drafts", () => {
  const drafts = bundlesOf({ a: "Hi", b: "Hi", c: FILES }).map((bundle) =>
    draftOf(bundle, { sourceLocale: "en", locale: "de" }),
  );

  it("are counted as they would be sent", async () => {
    const provider = recording();
    await translateDrafts(drafts, { sourceLocale: "en", provider, onMessage() {} });
    const characters = provider.sent().join("").length;
    expect(countDrafts(drafts, { sourceLocale: "en" })).toEqual({ segments: 3, characters });
  });

  it("are handed over before the rest of their batch is tried again", async () => {
    const events = [];
    const provider = recording((segments) => {
      events.push("sent");
      return segments.map(() => "Hallo");
    });
    await translateDrafts(drafts, {
      sourceLocale: "en",
      provider,
      onMessage: ({ draft }) => events.push(draft.id),
    });
    expect(events).toEqual(["sent", "a", "b", "sent"]);
  });
});
