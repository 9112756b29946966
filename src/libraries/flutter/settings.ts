import { BOOLEAN } from "../settings.ts";

export interface FlutterSettings {
  /** `use-escaping` in l10n.yaml: text between apostrophes is literal, and two stand for one. */
  useEscaping?: boolean;
}

export const SETTING_KINDS = {
  useEscaping: BOOLEAN,
};
