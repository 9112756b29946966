import { PLUGIN_SETTING_KINDS, type PluginOptions } from "../icu-plugin/settings.ts";
import { BOOLEAN, NON_EMPTY_STRING, type SettingKind } from "../settings.ts";
import type { ShownKeysSettings } from "../shown-keys.ts";

/** What `ngxTranslate.with` takes. */
export interface NgxTranslateSettings extends PluginOptions, ShownKeysSettings {
  /**
   * Whether the app has the messageformat plugin, so that strings are ICU. With `"where-needed"`, only those with a
   * plural, a select or a format are, as where an app's own compiler passes the others by.
   */
  messageformat?: boolean | "where-needed";
  /** What begins a placeholder, where the app has a parser of its own. The default is `{{`. */
  prefix?: string;
  /** What ends a placeholder. The default is `}}`. */
  suffix?: string;
  /** As the plugin's option: a string that begins with it is not ICU. */
  fallbackPrefix?: string;
}

export const SETTING_KINDS: Record<keyof NgxTranslateSettings, SettingKind> = {
  keysAsText: BOOLEAN,
  prefix: NON_EMPTY_STRING,
  suffix: NON_EMPTY_STRING,
  ...PLUGIN_SETTING_KINDS,
  messageformat: {
    expected: 'true, false or "where-needed"',
    accepts: (value) => typeof value === "boolean" || value === "where-needed",
  },
  fallbackPrefix: NON_EMPTY_STRING,
};
