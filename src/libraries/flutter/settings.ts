export interface FlutterSettings {
  /** `use-escaping` in l10n.yaml: text between apostrophes is literal, and two stand for one. */
  useEscaping?: boolean;
}

export const SETTING_KINDS = {
  useEscaping: { expected: "true or false", accepts: (value: unknown) => typeof value === "boolean" },
};
