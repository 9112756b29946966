import { expect, it } from "vitest";
import { run } from "../support/app.ts";

it("renders rich text under React's server build", () => {
  const code = `import { createMessageBundle } from "mf2kit"; import { FormattedMessage } from "mf2kit/react";
    const bundle = createMessageBundle({ id: "a", messages: { en: "{#b}x{/b}" } });
    console.log(FormattedMessage({ bundle, locale: "en", components: { b: "strong" } }).props.children.type)`;
  expect(run("node", ["--conditions=react-server", "--input-type=module", "-e", code])).toBe("strong");
});

it("renders parts under React's server build", () => {
  const code = `import { createMessageBundle, formatToParts } from "mf2kit"; import { renderParts } from "mf2kit/react";
    const parts = formatToParts(createMessageBundle({ id: "a", messages: { en: "{#b}x{/b}" } }), "en");
    console.log(renderParts(parts, { b: "strong" }).props.children.type)`;
  expect(run("node", ["--conditions=react-server", "--input-type=module", "-e", code])).toBe("strong");
});
