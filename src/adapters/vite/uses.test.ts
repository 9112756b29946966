import { expect, it } from "vitest";
import { ANY, findUses } from "./uses.ts";

const PROVIDERS = { functions: { kind: "functions" }, barrel: { kind: "barrel", namespaces: ["m"] } };
const M = 'import * as m from "functions";';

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
  const uses = await findUses(code, async (specifier) => PROVIDERS[specifier]);
  expect(new Set(uses.flatMap((use) => use.names))).toEqual(new Set(names));
});
