import { PLUGIN_SETTING_KINDS, type PluginSettings } from "../icu-plugin/settings.ts";
import { NON_EMPTY_STRING, type SettingKind } from "../settings.ts";

/** What `ngxTranslate.with` takes. */
export interface NgxTranslateSettings extends PluginSettings {
  /** What begins a placeholder, where the app has a parser of its own. The default is `{{`. */
  prefix?: string;
  /** What ends a placeholder. The default is `}}`. */
  suffix?: string;
  /** As the plugin's option: a string that begins with it is not ICU. */
  fallbackPrefix?: string;
}

export const SETTING_KINDS: Record<keyof NgxTranslateSettings, SettingKind> = {
  prefix: NON_EMPTY_STRING,
  suffix: NON_EMPTY_STRING,
  ...PLUGIN_SETTING_KINDS,
  fallbackPrefix: NON_EMPTY_STRING,
};
