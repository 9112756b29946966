import fc from "fast-check";
import { parseMessage, serializeMessage } from "mf2kit";
import { icu } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { collect } from "./support/helpers.ts";
import { formatWithTags, icuSources, readWithPeer } from "./support/icu.ts";
import { describeWithData, PROJECTS, stringsOf } from "./support/public-data.ts";

/** Takes a source to MF2 text and back to ICU, and compares both with the peer. Tells whether it is valid. */
function compare(source, locale, mostSamples = Number.POSITIVE_INFINITY) {
  const { result: parsed, errors } = collect((onError) => parseMessage(source, { syntax: icu, onError }));
  let peer = null;
  try {
    peer = readWithPeer(source, locale);
  } catch {
    expect(errors, source).toHaveLength(1);
    return false;
  }
  expect(errors, source).toEqual([]);
  const renamed = collect((onError) => serializeMessage(parsed, { onError }));
  const message = parseMessage(renamed.result);
  const written = readWithPeer(serializeMessage(message, { syntax: icu }), locale);
  expect([renamed.errors, peer.isAmbiguous], source).toEqual([[], false]);
  const step = Math.ceil(peer.samples.length / mostSamples) | 1;
  for (const args of peer.samples.filter((_, index) => index % step === 0)) {
    const expected = peer.format(args);
    const actual = [formatWithTags(message, locale, args), written.format(args)];
    if (actual.some((output) => output !== expected))
      expect(actual, `${source} ${JSON.stringify(args)}`).toEqual([expected, expected]);
  }
  return true;
}

it("generated ICU messages format as in intl-messageformat, as MF2 and written back", () => {
  fc.assert(
    fc.property(icuSources, fc.constantFrom("en", "pl", "ja", "cy"), (source, locale) => {
      fc.pre(compare(source, locale, 100));
    }),
  );
});

it("number and date skeletons do too", () => {
  const stems =
    "percent %x100 currency/EUR unit/meter measure-unit/length-mile compact-short KK scientific group-off .00 .0# .00/w . @@# 000 sign-always sign-accounting unit-width-narrow unit-width-full-name scale/1000 rounding-mode-floor precision-currency-cash";
  const numbers = fc
    .shuffledSubarray(stems.split(" "), { minLength: 1, maxLength: 3 })
    .filter((list) => list.filter((stem) => stem.startsWith(".")).length < 2)
    .map((list) => `number, ::${list.join(" ")}`);
  const dates = fc
    .tuple(
      ...["G ", "y yy ", "M MM MMM MMMM ", "d dd ", "E EEEE ", "jm jms h Hmm hmma  ", "z  "].map((list) =>
        fc.constantFrom(...list.split(" ")),
      ),
    )
    .map((list) => `date, ::${list.join("") || "d"}`);
  const named = fc.constantFrom(
    "number, integer",
    "number, own",
    "date",
    "time",
    ...["short", "medium", "long", "full"].flatMap((style) => [`date, ${style}`, `time, ${style}`]),
  );
  fc.assert(
    fc.property(fc.oneof(numbers, dates, named), fc.constantFrom("en", "de"), (style, locale) =>
      compare(`{x, ${style}}`, locale),
    ),
  );
});

describeWithData("MF2_CATALOGS", "real ICU messages format as in intl-messageformat", (root) => {
  const invalid = { seerr: 3, "zulip-mobile": 0, "otp-react-redux": 2, microbit: 0 };
  it.each(Object.keys(PROJECTS).filter((project) => PROJECTS[project].syntax === "icu"))("%s", (project) => {
    const broken = stringsOf(root, project).filter(({ source, locale }) => !compare(source, locale));
    expect(broken).toHaveLength(invalid[project]);
  });
});
