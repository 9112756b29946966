import { RECORD_SETTING_KINDS, type RecordSettings } from "../icu/settings.ts";
import type { SettingKind } from "../settings.ts";

export interface LinguiSettings extends RecordSettings {
  /** 4 is for Lingui 4, which drops some white space and has fewer formats. The default, 5, is for later ones too. */
  version?: 4 | 5;
}

export const SETTING_KINDS: Record<keyof LinguiSettings, SettingKind> = {
  ...RECORD_SETTING_KINDS,
  version: { expected: "4 or 5", accepts: (value) => value === 4 || value === 5 },
};
