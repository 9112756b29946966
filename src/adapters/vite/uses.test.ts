import { expect, it } from "vitest";
import { ANY, findUses } from "./uses.ts";

const PROVIDERS = { functions: { kind: "functions" }, barrel: { kind: "barrel", namespaces: ["m"] } };
const M = 'import * as m from "functions";';

const read = (code) => findUses(code, async (specifier) => PROVIDERS[specifier]);
const callsIn = async (code) => (await read(code)).flatMap((use) => use.calls ?? []);

it.each([
  [`${M} m.a(); m?.["b.c"].parts(); m[\`d\`]; m[x ? "e" : "f"];`, ["a", "b.c", "d", "e", "f"]],
  [`${M} const { a, "b.c": b = 1 } = m;`, ["a", "b.c"]],
  [`${M} list.map((m) => f(m)); other.m; ({ m: 1 }); { let m; f(m); }`, []],
  [`${M} function f(text = m.a) { let m; }`, ["a"]],
  [`${M} function f(text = m.a) { var m; }`, ["a"]],
  [`${M} switch (m.a()) { case 1: let m; }`, ["a"]],
  [`${M} ({ [m.a()](m) {} });`, ["a"]],
  [`${M} m[a];`, [ANY]],
  [`${M} m[\`a\${b}\`];`, [ANY]],
  [`${M} f({ m });`, [ANY]],
  [`${M} other[m];`, [ANY]],
  [`${M} const { a, ...rest } = m;`, ["a", ANY]],
  [`${M} export default m;`, [ANY]],
  ['import { a, "b.c" as b } from "functions"; export { d as e } from "functions";', ["a", "b.c", "d"]],
  ['export * from "functions";', [ANY]],
  ['import { m as t, store } from "barrel"; t.a(store);', ["a"]],
  ['import { store } from "barrel";', []],
  ['export { m } from "barrel";', [ANY]],
  ['import * as m from "other"; m[a];', []],
])("finds the names in %s", async (code, names) => {
  const uses = await read(code);
  expect(new Set(uses.flatMap((use) => use.names))).toEqual(new Set(names));
});

it.each([
  [`${M} m.a(); m["b.c"].parts(); m[\`d\`]();`, { "m.a": "a", 'm["b.c"]': "b.c", "m[`d`]": "d" }],
  [`${M} f(m.a); m.b.call(); m[c](); m[x ? "d" : "e"](); other.m.f(); other[m](); (m) => m.g();`, {}],
  ['import { "a.b" as a, c } from "functions"; a(); f(c); other.c(); (c) => c();', { a: "a.b" }],
  ['import { m as t, store } from "barrel"; t.a(); store.b();', { "t.a": "a" }],
])("finds the callees in %s", async (code, expected) => {
  const callees = (await callsIn(code)).flatMap(({ callees }) => callees);
  expect(Object.fromEntries(callees.map(({ start, end, name }) => [code.slice(start, end), name]))).toEqual(
    expected,
  );
});

it.each([
  ["export const text = m.a(locale);", true],
  ["if (x) { m[id](locale); }", true],
  ["[m.a].map((message) => message(locale));", true],
  ["export default memo(() => { if (x) { m.a(locale); } });", false],
  ["export const labels = { a: m.a };", false],
])("tells whether %s calls while it loads", async (code, expected) => {
  expect((await callsIn(`${M} ${code}`)).map(({ runsWhileLoading }) => runsWhileLoading)).toEqual([expected]);
});
