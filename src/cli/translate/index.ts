/** `mf2kit translate`. The translating parts load only once the command runs. */
import { type Command, Option } from "commander";
import { PROVIDERS } from "../../project/settings/keys.ts";
import { lockOption } from "../lock-file.ts";
import { addCommand } from "../options.ts";
import { collectNames, PATTERN_HELP } from "../patterns.ts";
import { trustOption } from "../wrong-syntax.ts";
import type { TranslateFlags } from "./action.ts";

export function addTranslate(program: Command): void {
  addCommand(
    program,
    "translate",
    "Have a machine fill the gaps in a catalog.",
    "mf2kit translate --locales de,fr --provider openai --base-url http://localhost:11434/v1 --model my-model",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option(
      "--locales <locales>",
      "fill these, new ones too, separated by commas (default: the catalog's)",
      collectNames,
    )
    .option("--outdated", "also do a machine's outdated translations again")
    .option("--dry-run", "count segments and characters, and send and write nothing")
    .addOption(new Option("--provider <name>", "what translates").choices(PROVIDERS))
    .option("--base-url <url>", "the address of an OpenAI-compatible server, which gets OPENAI_API_KEY")
    .option("--model <name>", "that server's model")
    .addOption(lockOption())
    .addOption(trustOption())
    .action(async (operands: string[], flags: TranslateFlags) => {
      const { translate } = await import("./action.ts");
      await translate(operands, flags);
    });
}
