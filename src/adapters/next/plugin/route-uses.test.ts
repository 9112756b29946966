import { expect, it } from "vitest";
import { findRouteUses } from "./route-uses.ts";
import { readSource } from "./source.ts";

function usesIn(body) {
  const code = `import * as m from "./functions"; import { useLocale } from "mf2kit/next";
    export function Some(props) { const locale = useLocale(); ${body} }`;
  const source = readSource("some.tsx", code);
  const { uses, areAll } = findRouteUses(source, source.program.body[0]);
  return {
    names: uses.flatMap(({ names }) => names.map(({ name, prefix }) => name ?? `${prefix}*`)).sort(),
    areAll,
  };
}

it.each([
  ["m.a(useLocale()); m['b.c'].parts(locale);", ["a", "b.c"]],
  ["m[props.on ? 'a' : 'b'](locale);", ["a", "b"]],
  ["m[props.id as keyof typeof m](locale);", ["*"]],
  ["const labels = { a: m.a, b: m.b }; labels[props.id]?.(locale);", ["a", "b"]],
  ["props.list.map((m) => m.a(locale));", []],
])("leaves to the route the texts of %s", (body, names) => {
  expect(usesIn(body)).toEqual({ names, areAll: true });
});

it.each([
  "m.a('de');",
  "m.a(props.locale);",
  "props.locales.map((locale) => m.a(locale));",
  "return <Other text={m.a} />;",
  "const a = m.a; a(locale); a('de');",
])("keeps the whole function in %s", (body) => {
  expect(usesIn(body)).toEqual({ names: [], areAll: false });
});
