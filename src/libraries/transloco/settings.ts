import { PLUGIN_SETTING_KINDS, type PluginSettings } from "../icu-plugin/settings.ts";
import { BOOLEAN, NON_EMPTY_STRING, type SettingKind } from "../settings.ts";
import type { ShownKeysSettings } from "../shown-keys.ts";

/** What `transloco.with` takes. */
export interface TranslocoSettings extends PluginSettings, ShownKeysSettings {
  /** What begins a placeholder: the first of the option `interpolation`, with no backslashes. The default is `{{`. */
  prefix?: string;
  /** What ends a placeholder. The default is `}}`. */
  suffix?: string;
  /** As in the option `missingHandler`. Without it, an empty string of the source locale shows its key. */
  allowEmpty?: boolean;
}

export const SETTING_KINDS: Record<keyof TranslocoSettings, SettingKind> = {
  keysAsText: BOOLEAN,
  allowEmpty: BOOLEAN,
  prefix: NON_EMPTY_STRING,
  suffix: NON_EMPTY_STRING,
  ...PLUGIN_SETTING_KINDS,
};
