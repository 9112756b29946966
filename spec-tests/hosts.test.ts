import { format, formatToParts } from "mf2kit";
import { expect, it, onTestFinished, vi } from "vitest";
import { catalogOf, compileAndLoad } from "./support/compiled.ts";
import { collect } from "./support/helpers.ts";
import { HOST_CASES, textOfParts } from "./support/host-cases.ts";

// A translation with markup gives the function its `parts`.
const catalogWith = (en) => catalogOf({ m: { en, de: "{#b/}" } });

it.each(HOST_CASES)("%s with %s is %s on every host", (source, n, expected, ...errors) => {
  const catalog = catalogWith(source);
  const [bundle] = catalog.bundles;
  const { m } = compileAndLoad(catalog).m;
  const { result, types } = collect((onError) => format(bundle, "en", { n }, { onError }));
  expect([result, ...types]).toEqual([expected, ...errors]);
  expect(textOfParts(formatToParts(bundle, "en", { n }))).toBe(expected);
  expect([m("en", { n }), textOfParts(m.parts("en", { n }))]).toEqual([expected, expected]);
});

it.each([
  ["NumberFormat", "negative", "{$n :number signDisplay=negative minimumFractionDigits=1}", "1.0"],
  [
    "NumberFormat",
    "negative",
    ".input {$n :number signDisplay=negative} .match $n one {{one}} * {{other}}",
    "one",
  ],
  ["NumberFormat", "microsecond", "{$n :unit unit=microsecond}", "{$n}"],
  ["DateTimeFormat", "narrow", "{$n :intl:datetime year=numeric dayPeriod=narrow}", "1970"],
])("compiles for a host whose %s lacks %s", (kind, lacked, source, expected) => {
  const { m } = compileAndLoad(catalogWith(source)).m;
  const Real = Intl[kind];
  const older = vi.spyOn(Intl, kind).mockImplementation(
    class {
      constructor(locales, options) {
        if (Object.values(options ?? {}).includes(lacked)) throw new RangeError(lacked);
        // biome-ignore lint/correctness/noConstructorReturn: It stands in for the real constructor.
        return new Real(locales, options);
      }
    },
  );
  onTestFinished(() => older.mockRestore());
  expect(m("en", { n: 1 }, { timeZone: "UTC" })).toBe(expected);
  expect(older.mock.results.map(({ type }) => type)).toContain("throw");
});
