/** A command's settings: its flags, over its patterns or else the configuration. */
import { CONFIG_NAME, findConfig } from "../project/settings/find.ts";
import type { CompileSettings, Config, TranslateSettings } from "../project/settings/keys.ts";
import type { Settings } from "../project/settings/settings.ts";
import type { CommonFlags } from "./options.ts";
import { patternOf } from "./patterns.ts";

/** The flags that stand for a key of the configuration. */
export interface SettingFlags
  extends CommonFlags,
    CompileSettings,
    Pick<TranslateSettings, "provider" | "baseUrl" | "model"> {
  locales?: string[];
  functions?: string[];
  /** `check.sources` */
  sources?: string[];
  /** `check.baseline` */
  baseline?: string;
  lock?: string;
  /** `check.rules` */
  rule?: NonNullable<Config["check"]>["rules"];
  /** Turns the rule `wrong-syntax` off. */
  trustSyntax?: boolean;
}

/**
 * A command that is given a pattern ignores the configuration.
 *
 * @param otherwise Gives the settings where there is neither.
 */
export async function resolveSettings(
  patterns: string[],
  flags: SettingFlags,
  otherwise = withoutConfiguration,
): Promise<Settings> {
  if (patterns.length > 0) return withFlags({ pathPattern: patternOf(patterns) }, flags);
  return (await configuredSettings(flags)) ?? withFlags(await otherwise(), flags);
}

/** Gives nothing where there is no configuration. */
export async function configuredSettings(flags: SettingFlags): Promise<Settings | undefined> {
  const found = await findConfig();
  return found && { ...withFlags(found.config, flags), configFile: found.file };
}

/** A command that writes does not guess at its catalog. */
async function withoutConfiguration(): Promise<Config> {
  throw new Error(
    `There is no ${CONFIG_NAME} here or above, up to the repository's root. Run mf2kit init, or give a pattern such as 'messages/{locale}.json'.`,
  );
}

function withFlags(config: Config, flags: SettingFlags): Settings {
  const { check, compile, translate } = config;
  return {
    ...config,
    ...syntaxWithFlags(config, flags),
    sourceLocale: flags.sourceLocale ?? config.sourceLocale,
    // A message may fall back on any other locale, so the flag narrows the report and not what is read.
    locales: config.locales && [...config.locales, ...(flags.locales ?? [])],
    localeNames: { ...config.localeNames, ...flags.localeNames },
    lock: flags.lock?.replaceAll("\\", "/"),
    functions: flags.functions ?? config.functions,
    check: {
      ...check,
      sources: flags.sources ?? check?.sources,
      baseline: flags.baseline ?? check?.baseline,
      rules: { ...check?.rules, ...flags.rule, ...(flags.trustSyntax && { "wrong-syntax": "off" }) },
    },
    translate: {
      ...translate,
      provider: flags.provider ?? translate?.provider,
      baseUrl: flags.baseUrl ?? translate?.baseUrl,
      model: flags.model ?? translate?.model,
    },
    compile: {
      ...compile,
      out: flags.out ?? compile?.out,
      onError: flags.onError ?? compile?.onError,
      bareNumbers: flags.bareNumbers ?? compile?.bareNumbers,
      bidiIsolation: flags.bidiIsolation ?? compile?.bidiIsolation,
    },
  };
}

/** The configured settings belong to the configured syntax, so they go where a flag names another. */
function syntaxWithFlags(config: Config, { syntax, syntaxOptions, delimiters }: CommonFlags): CommonFlags {
  const namesAnother = delimiters !== undefined || (syntax !== undefined && syntax !== config.syntax);
  if (namesAnother) return { syntax, syntaxOptions, delimiters };
  return {
    syntaxOptions: syntaxOptions ? { ...config.syntaxOptions, ...syntaxOptions } : config.syntaxOptions,
  };
}
