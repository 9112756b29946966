/** The provider that the settings name, and where the user's key may go. */
import { dirname } from "node:path";
import { PROVIDERS } from "../../../project/settings/choices.ts";
import { CONFIG_NAME } from "../../../project/settings/find.ts";
import type { Settings } from "../../../project/settings/settings.ts";
import { createCommand } from "../providers/command/index.ts";
import { endpointOf } from "../providers/openai/endpoint.ts";
import { createOpenAI, timingOf } from "../providers/openai/index.ts";
import { pseudo } from "../providers/pseudo.ts";
import { isSameLocale } from "../providers/same-locale.ts";
import { timeLimitMsOf } from "../providers/time-limit.ts";
import type { Provider } from "../providers/types.ts";

/** Who gets the texts. An address is without the password or the query that it may have. */
export type Destination =
  | { type: "server"; address: string; model: string; getsKey: boolean }
  | { type: "program"; locale: string; words: readonly string[] };

interface Chosen {
  provider: Provider;
  destinations: Destination[];
}

/** What the user has said for this run. The settings may also come from a file, which anyone may have written. */
interface Named {
  baseUrl?: string;
  locales?: string[];
}

/** With its regional addresses, such as `eu.api.openai.com`. */
const OPENAI_ORIGIN = /^https:\/\/([a-z]+\.)?api\.openai\.com$/;

export function chooseProvider(settings: Settings, named: Named = {}): Chosen {
  switch (settings.translate?.provider) {
    case undefined:
      throw lacking(`Choose a provider: ${PROVIDERS.join(", ")}.`, "--provider", "provider", settings);
    case "pseudo":
      return { provider: pseudo(), destinations: [] };
    case "openai":
      return chooseServer(settings, named);
    case "command":
      return choosePrograms(settings, named);
  }
}

function chooseServer(settings: Settings, named: Named): Chosen {
  const { OPENAI_API_KEY, OPENAI_BASE_URL } = process.env;
  const { baseUrl = OPENAI_BASE_URL, model, timeout } = settings.translate ?? {};
  if (!baseUrl)
    throw lacking("The provider openai has no default address.", "--base-url", "baseUrl", settings);
  if (!model) throw lacking("The provider openai needs a model.", "--model", "model", settings);

  const origin = originOfAddress(baseUrl);
  const isTrusted =
    OPENAI_ORIGIN.test(origin) || origin === originOfAddress(named.baseUrl ?? OPENAI_BASE_URL ?? "");
  const endpoint = endpointOf(baseUrl, isTrusted ? undefined : "");
  const address = endpoint.quote(origin + endpoint.url.pathname);
  const getsKey = endpoint.headers.Authorization?.startsWith("Bearer ") ?? false;
  const whyNoKey = `OPENAI_API_KEY is not sent to an address that only ${settings.configFile} names. If you trust it, ${OPENAI_API_KEY ? "" : "set the key, and "}name it in OPENAI_BASE_URL or with --base-url.`;
  return {
    provider: createOpenAI(isTrusted ? endpoint : { ...endpoint, whyNoKey }, model, timingOf(timeout)),
    destinations: [{ type: "server", address, model, getsKey }],
  };
}

function choosePrograms({ translate, configFile }: Settings, { locales }: Named): Chosen {
  if (!translate?.command || !configFile)
    throw new Error(
      `The provider command takes its programs from "translate.command" in ${CONFIG_NAME}, which a pattern sets aside.`,
    );
  const programs = translate.command;
  return {
    provider: createCommand(programs, timeLimitMsOf(translate.timeout), dirname(configFile)),
    destinations: Object.entries(programs)
      .filter(([locale]) => locales?.some((wanted) => isSameLocale(wanted, locale)) ?? true)
      .map(([locale, words]) => ({ type: "program", locale, words })),
  };
}

function originOfAddress(address: string): string {
  return URL.canParse(address) ? new URL(address).origin : "";
}

function lacking(what: string, flag: string, key: string, { configFile }: Settings): Error {
  return new Error(
    `${what} Give ${flag}${configFile ? `, or set "translate.${key}" in ${configFile}` : ""}.`,
  );
}
