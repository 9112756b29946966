import { dirname } from "node:path";
import { CONFIG_NAME } from "../../config/find.ts";
import { PROVIDERS } from "../../config/keys.ts";
import type { Settings } from "../../config/settings.ts";
import type { Programs } from "../../tools/translate/providers/command/index.ts";
import { commandIn } from "../../tools/translate/providers/command/index.ts";
import { openai } from "../../tools/translate/providers/openai/index.ts";
import { pseudo } from "../../tools/translate/providers/pseudo.ts";
import type { Provider } from "../../tools/translate/providers/types.ts";

export function providerOf({ translate = {}, configFile }: Settings): Provider {
  const { provider, baseUrl, model, command } = translate;
  const lacking = (what: string, flag: string, key: string): Error =>
    new Error(`${what} Give ${flag}${configFile ? `, or set "translate.${key}" in ${configFile}` : ""}.`);
  switch (provider) {
    case undefined:
      throw lacking(`Choose a provider: ${PROVIDERS.join(", ")}.`, "--provider", "provider");
    case "pseudo":
      return pseudo();
    case "openai":
      if (!baseUrl) throw lacking("The provider openai has no default address.", "--base-url", "baseUrl");
      if (!model) throw lacking("The provider openai needs a model.", "--model", "model");
      return openai({ baseUrl, model });
    case "command":
      if (!command || !configFile)
        throw new Error(
          `The provider command takes its programs from "translate.command" in ${CONFIG_NAME}, which a pattern sets aside.`,
        );
      return commandIn(dirname(configFile), command as Programs);
  }
}
