import { Command } from "commander";
import { expect, it } from "vitest";
import { syntaxOf } from "../project/settings/settings.ts";
import { addCommand } from "./flags.ts";
import { targetSyntaxOf } from "./options.ts";

function flagsOf(...args) {
  const program = new Command().exitOverride().configureOutput({ writeErr() {} });
  const command = addCommand(program, "run", "", "").action(() => {});
  program.parse(["run", ...args], { from: "user" });
  return command.opts();
}

it("gives a syntax its settings", async () => {
  const { syntax } = await syntaxOf(flagsOf("--syntax", "i18next", "--syntax-options", '{"version": 3}'));
  expect(syntax.settings).toEqual({ version: 3 });
});

it.each([
  [["--syntax", "i18next", "--syntax-options", "{version: 3}"], "It must be a JSON object"],
  [["--syntax", "i18next", "--syntax-options", "[]"], "It must be a JSON object"],
  [["--syntax", "i18next", "--syntax-options", '{"verison": 3}'], 'i18next has no setting "verison"'],
  [["--syntax", "i18next", "--syntax-options", '{"version": 5}'], "must be the number 3 or 4"],
  [["--syntax", "icu", "--syntax-options", '{"version": 3}'], 'icu has no setting "version"'],
  [["--syntax-options", '{"version": 3}'], "Settings need a syntax"],
  [["--delimiters", "%", "--syntax-options", "{}"], "cannot be used with"],
])("refuses %j", (args, words) => expect(async () => syntaxOf(flagsOf(...args))).rejects.toThrow(words));

it("adds the target's settings to the source's only where the target is not named", async () => {
  const from = { syntax: "i18next", syntaxOptions: { prefix: "[" } };
  const toOptions = { version: 4 };
  const targets = [{ toOptions }, { to: "i18next", toOptions }].map((flags) => targetSyntaxOf(from, flags));
  expect((await Promise.all(targets)).map(({ syntax }) => syntax.settings)).toEqual([
    { prefix: "[", version: 4 },
    { version: 4 },
  ]);
});
