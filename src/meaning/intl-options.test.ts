import plugin from "@inlang/plugin-message-format";
import { createInstance } from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { createMessageBundle, format, parseMessage, serializeMessage } from "mf2kit";
import { i18next, icu, inlang } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open } from "../../spec-tests/support/catalogs.ts";
import { importProject } from "../../spec-tests/support/paraglide.ts";

const NUMBERS = [0, 1.234, 1.25, 14.5, 1237.5, -2.5];
const DATES = [new Date("2026-03-01T00:30:00Z"), new Date("2026-03-01T12:30:00Z")];
const LOCALES = ["en", "es"];

/** Functions whose options mean more than `Intl`'s, or something else, and the syntaxes that can say them. */
const CASES = [
  [":number roundingIncrement=5", "i18next inlang"],
  [":number roundingIncrement=5 maximumFractionDigits=2", "i18next inlang"],
  [":currency currency=CHF roundingIncrement=5", "i18next inlang"],
  [":currency currency=CHF roundingIncrement=5 fractionDigits=1", "i18next inlang"],
  [":intl:number roundingIncrement=25 maximumFractionDigits=2", "i18next inlang"],
  [":number roundingIncrement=5 minimumFractionDigits=0 maximumFractionDigits=2", ""],
  [":number roundingIncrement=5 maximumSignificantDigits=2", ""],
  [":number roundingIncrement=3", ""],
  [":number minimumFractionDigits=3 maximumFractionDigits=1", ""],
  [":number minimumFractionDigits=|02|", ""],
  [":number signDisplay=sometimes", ""],
  [":number useGrouping=never", "icu i18next inlang"],
  [":number useGrouping=false", "icu i18next inlang"],
  [":number useGrouping=true", "icu i18next inlang"],
  [":number useGrouping=always", "i18next inlang"],
  [":number maximumFractionDigits=0 roundingMode=floor", "icu i18next inlang"],
  [":integer", "icu i18next inlang"],
  [":integer maximumSignificantDigits=3", ""],
  [":percent maximumFractionDigits=1", "icu i18next inlang"],
  [":currency currency=EUR fractionDigits=auto", "icu i18next inlang"],
  [":currency currency=EUR currencyDisplay=never", ""],
  [":intl:number style=currency currency=EUR currencyDisplay=never", ""],
  [":intl:number style=currency currency=EUR fractionDigits=0", "i18next inlang"],
  [":unit unit=meter usage=road", ""],
  [":datetime", "icu i18next inlang"],
  [":time hour12=false timeZone=UTC", "i18next inlang"],
  [":time hour12=true timeZone=UTC", "i18next inlang"],
  [":time timeZone=input", ""],
  [":intl:datetime hour=numeric timeZone=input", ""],
  [":time timeZone=Mars", ""],
];

function writeString(source, syntax) {
  const errors = [];
  const text = serializeMessage(parseMessage(source), { syntax, onError: (error) => errors.push(error) });
  return errors.length === 0 ? text : undefined;
}

/** Each gives a function that shows a converted message in its own library, or nothing if that was reported. */
const JUDGES = {
  icu(source) {
    const text = writeString(source, icu);
    return text && ((locale, x) => new IntlMessageFormat(text, locale).format({ x }));
  },
  async i18next(source) {
    const text = writeString(source, i18next);
    const t = await createInstance().init({
      showSupportNotice: false,
      interpolation: { escapeValue: false },
    });
    return text && ((lng, x) => t("m", { defaultValue: text, lng, x }));
  },
  async inlang(source) {
    const project = await open({ "en.json": '{"shown":"x"}' }, "{locale}.json", { syntax: inlang });
    const errors = [];
    project.set("shown", "en", source);
    await project.save({ onError: (error) => errors.push(error) });
    if (errors.length > 0) return undefined;
    const catalog = JSON.parse(project.text("en.json"));
    const { shown } = await (await importProject(plugin, { en: catalog, es: catalog })).compile();
    return (locale, x) => shown({ x }, { locale });
  },
};

describe.each(Object.entries(JUDGES))("in %s", (name, judge) => {
  it.each(CASES)("%s shows the same, or is reported", async (annotation, syntaxes) => {
    const source = `{$x ${annotation}}`;
    const show = await judge(source);
    expect(show !== undefined).toBe(syntaxes.split(" ").includes(name));
    for (const locale of show ? LOCALES : []) {
      const bundle = createMessageBundle({ id: "m", messages: { [locale]: source } });
      const values = /date|time\b/.test(annotation) ? DATES : NUMBERS;
      expect(values.map((x) => show(locale, x))).toEqual(values.map((x) => format(bundle, locale, { x })));
    }
  });
});

it("reads both kinds of digits as Intl does, and not as :integer", () => {
  const message = parseMessage("{{n, number(maximumFractionDigits: 0; maximumSignificantDigits: 3)}}", {
    syntax: i18next,
  });
  expect(format({ id: "m", messages: [{ locale: "en", ...message }] }, "en", { n: 1.234 })).toBe("1.23");
});
