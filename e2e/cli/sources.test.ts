import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { mf2kit, write } from "../support/app.ts";

const inbox = (key) => `import { useTranslations } from "next-intl";

export function Inbox() {
  const t = useTranslations("Inbox");
  return <h1>{t("${key}")}</h1>;
}
`;

write("messages/en.json", '{ "Inbox": { "title": "Inbox" } }');
write("src/Inbox.tsx", inbox("titel"));
const check = ["check", "messages/{locale}.json", "--syntax", "icu"];

it("prints what the page on ids in code shows", () => {
  const [, shown] = /```text\n(.*?)```/s.exec(readFileSync("docs/usage.md", "utf8")) ?? [];
  const { status, stdout } = mf2kit([...check, "--sources", "src"]);
  expect(status).toBe(1);
  expect(stdout).toContain(shown);
  expect(stdout).toContain("messages/en.json:1:14 warning unused-message Inbox.title");
  expect(mf2kit([...check, "--sources", "src", "--rule", "unknown-id=off"]).status).toBe(0);
});

it("names a folder that is not there", () => {
  expect(mf2kit([...check, "--sources", "scr"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("There is no folder scr"),
  });
});

it("takes sources from the configuration, and fails only on what the baseline lacks", () => {
  const config = { pathPattern: check[1], syntax: "icu", check: { sources: ["."], baseline: "known.json" } };
  write("mf2kit.config.json", JSON.stringify(config));
  expect(mf2kit(["check", "--update-baseline"]).stdout).toContain("Recorded 2 findings");
  write("src/Inbox.tsx", `// Moved down.\n${inbox("titel")}`);
  expect(mf2kit(["check", "--strict"])).toMatchObject({ status: 0, stderr: "" });
  write("src/Other.tsx", inbox("other"));
  const { diagnostics } = JSON.parse(mf2kit(["check", "--json"]).stdout);
  expect(diagnostics).toMatchObject([{ rule: "unknown-id", id: "Inbox.other", file: "src/Other.tsx" }]);
});
