import { expect, it } from "vitest";
import { workIn } from "../../spec-tests/support/commands.ts";

it("keeps the entries of the folders that narrower --sources leave out", async () => {
  const calling = (id) => `import i18next from "i18next";\ni18next.t("hi");\ni18next.t("${id}");\n`;
  const { run, write, files } = await workIn(
    { "en.json": { hi: "Hi" }, "shop/a.js": calling("lost"), "shop-admin/b.js": calling("gone") },
    { pathPattern: "{locale}.json", syntax: "i18next", check: { sources: ["shop", "shop-admin"] } },
  );
  const knownIds = async () =>
    JSON.parse((await files())["mf2kit.baseline.json"]).findings.map(({ id }) => id);
  await run("check --update-baseline");
  expect(await knownIds()).toEqual(["gone", "lost"]);

  await write({ "shop/a.js": calling("hi") });
  expect((await run("check --sources shop")).output).toContain("1 finding in mf2kit.baseline.json is fixed");
  await run("check --sources shop --update-baseline");
  expect(await knownIds()).toEqual(["gone"]);
  expect((await run("check")).status).toBe(0);
});
