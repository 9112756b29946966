import { checkCatalog } from "mf2kit/catalog";
import { expect, it } from "vitest";
import { openKeys, peerOf } from "../../../../spec-tests/support/i18next.ts";

const NESTED = { hi: "Hi {{who}}", bye: "Bye", cheap: "$", dear: "$$" };

it.each([
  ['$t(hi, {"who": "Ada"}) $t(hi)', "Hi Ada Hi Bo", true],
  ['$t(hi, {"who": "Ada"}) $t(hi, {"who": "Cy"})', "Hi Ada Hi Cy", false],
  ['$t(hi) $t(hi, {"who": "Ada"}) $t(bye)', "Hi Bo Hi Ada Bye", false],
  ["$t(dear) or $t(cheap)", "$$ or $", true],
  ["a $t(cheap)", "a $", false],
])("warns of %s exactly if i18next 21 does not show %s", async (m, meant, differs) => {
  const { catalog } = await openKeys({ en: { ...NESTED, m } });
  expect(peerOf(catalog, 3).show("m", "en", { who: "Bo" }) !== meant).toBe(differs);
  expect(checkCatalog(catalog).map(({ rule }) => rule)).toEqual(differs ? ["i18next-quirk"] : []);
});
