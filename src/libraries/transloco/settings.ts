import { PLUGIN_SETTING_KINDS, type PluginSettings } from "../icu-plugin/settings.ts";
import { NON_EMPTY_STRING, type SettingKind } from "../settings.ts";

/** What `transloco.with` takes. */
export interface TranslocoSettings extends PluginSettings {
  /** What begins a placeholder: the first of the option `interpolation`, with no backslashes. The default is `{{`. */
  prefix?: string;
  /** What ends a placeholder. The default is `}}`. */
  suffix?: string;
}

export const SETTING_KINDS: Record<keyof TranslocoSettings, SettingKind> = {
  prefix: NON_EMPTY_STRING,
  suffix: NON_EMPTY_STRING,
  ...PLUGIN_SETTING_KINDS,
};
