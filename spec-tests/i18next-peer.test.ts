import { createInstance } from "i18next";
import { format, getInputs, parseMessage, serializeMessage } from "mf2kit";
import { i18next } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { describeWithData, stringsOf } from "./support/public-data.ts";

const peer = createInstance();
peer.init({ interpolation: { escapeValue: false }, showSupportNotice: false });
const withoutTags = (text) => text.replace(/<\/?\w+ ?\/?>/g, "");

function compare(source, lng, value = 1234.5) {
  const parsed = parseMessage(source, { syntax: i18next });
  // Names that MF2 cannot spell are renamed, in order.
  const message = parseMessage(serializeMessage(parsed, { onError() {} }));
  const argsOf = (tree) =>
    Object.fromEntries(
      getInputs(tree).map(({ name, type }, i) => [name, type === "unknown" ? `«${i}»` : value]),
    );
  const theirs = (text) => peer.t("none", { defaultValue: text, lng, replace: argsOf(parsed) });
  const ours = format({ id: "a", messages: [{ locale: lng, ...message }] }, lng, argsOf(message), {
    bidiIsolation: "none",
  });
  expect(withoutTags(ours), source).toBe(withoutTags(theirs(source)));
  expect(theirs(serializeMessage(parsed, { syntax: i18next })).replaceAll(" />", "/>")).toBe(
    theirs(source).replaceAll(" />", "/>"),
  );
}

it.each([
  ["{{km, number}} {{- raw}} {{ a.b }}", 1234.5],
  ["{{n, number(minimumFractionDigits: 2; useGrouping: false)}} {{n, NUMBER(notation: compact)}}", 1234567],
  [
    "{{n, currency(EUR)}} {{n, currency(currency: USD; maximumFractionDigits: 0)}} {{n, number(style: percent)}}",
    12.5,
  ],
  [
    "{{d, datetime}} {{d, datetime(month: long; day: numeric)}} {{d, datetime(dateStyle: 'full')}}",
    new Date(2026, 2, 1),
  ],
  ["{{n, relativetime}} {{n, relativetime(quarter)}} {{n, relativetime(range: week; style: narrow)}}", -3],
  ["{{l, list}} {{l, list(type: disjunction)}}", ["a", "b", "c"]],
])("%s formats as in i18next", (source, value) => compare(source, "de", value));

describeWithData("MF2_CATALOGS", "real i18next strings format as in i18next", (root) => {
  it.each(["actual", "dim"])("%s", (project) => {
    const strings = stringsOf(root, project).filter(
      ({ source }) => source && !/\$t\(|humanBytes/.test(source),
    );
    for (const { source, locale } of strings) compare(source, locale);
  });
});

it.each(["a {{{name}}", "{{{other}}} {{name}}"])("reports %s, which i18next shows as text", (source) => {
  const errors = [];
  const message = parseMessage(source, { syntax: i18next, onError: (error) => errors.push(error.message) });
  const args = { name: "Ada" };
  expect(format({ id: "a", messages: [{ locale: "en", ...message }] }, "en", args)).toBe(
    peer.t("none", { defaultValue: source, ...args }),
  );
  expect(errors).toEqual([expect.stringContaining("Put a space between them")]);
});

it("cannot write a brace right before a placeholder", () => {
  expect(() => serializeMessage(parseMessage("a \\{{$name}"), { syntax: i18next })).toThrow(/i18next/);
});
