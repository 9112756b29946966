import { expect, it } from "vitest";
import { describeWithData } from "../../spec-tests/support/public-data.ts";
import { mf2kit, script } from "../support/app.ts";

describeWithData("MF2_CATALOGS", "converting real catalogs to MF2 and back", (root) => {
  it.each([
    ["seerr", "icu", 1],
    ["dim", "i18next", 0],
    ["scriptoria", "inlang", 0],
  ])("%s formats as before", (project, syntax, status) => {
    const patterns = [
      `${root}/${project}/{locale}.json`,
      `${project}-mf2/{locale}.mf2`,
      `${project}-back/{locale}.json`,
    ];
    expect(mf2kit(["convert", patterns[0], patterns[1], "--from", syntax, "--to", "mf2"]).status).toBe(
      status,
    );
    expect(mf2kit(["convert", patterns[1], patterns[2], "--to", syntax]).status).toBe(0);
    const [compared, different] = JSON.parse(
      script(`import { format } from "mf2kit"; import { readCatalog } from "mf2kit/catalog"; import { mf2, ${syntax} } from "mf2kit/syntax";
        const patterns = ${JSON.stringify(patterns)};
        const [before, ...after] = await Promise.all([${syntax}, mf2, ${syntax}].map((syntax, i) => readCatalog({ pathPattern: patterns[i], syntax })));
        const show = (bundle) => bundle.id + bundle.messages.map(({ locale }) =>
          [0, 1, 2, 3, 5, 11, 22, 100, 1234, 1.5].map((n) => format(bundle, locale, new Proxy({}, { get: () => n }))));
        const different = before.bundles.filter((bundle, i) => after.some(({ bundles }) => show(bundles[i]) !== show(bundle)));
        console.log(JSON.stringify([before.bundles.length, different.map(({ id }) => id)]));`),
    );
    expect([compared > 400, different]).toEqual([true, []]);
  });
});
