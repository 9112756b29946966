import { BOOLEAN, type SettingKind } from "../settings.ts";

/** What the plugin is told. */
export type PluginOptions = Omit<PluginSettings, "messageformat">;

/** For an app whose library hands its strings to `@messageformat/core`. */
export interface PluginSettings {
  /** Whether the app has its library's messageformat plugin, so that strings are ICU. */
  messageformat?: boolean;
  /** As the plugin's option. Unless it is `false`, a plural with a category that its language lacks is an error. */
  strictPluralKeys?: boolean;
  /** As the plugin's option: the currency of `{n, number, currency}`. The default is `USD`. */
  currency?: string;
}

export const PLUGIN_SETTING_KINDS: Record<keyof PluginSettings, SettingKind> = {
  messageformat: BOOLEAN,
  strictPluralKeys: BOOLEAN,
  currency: {
    expected: "a currency's code, such as EUR",
    accepts: (value) => typeof value === "string" && /^[A-Z]{3}$/.test(value),
  },
};
