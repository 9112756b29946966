import type { Settings } from "./shared-intl.ts";

/** Spells out the fraction digits for the settings under which engines assume different ones. */
export function withFractionDigits({ roundingIncrement = "1", ...settings }: Settings): Settings {
  const {
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    style,
    notation = "standard",
  } = settings;
  const hasCurrencyDigits = style === "currency" && notation === "standard";
  if (roundingIncrement !== "1") {
    // `Intl` takes an increment only with a fixed number of digits. It goes last, for `acceptedSettings`.
    const digits = most ?? least ?? (hasCurrencyDigits ? undefined : "0");
    return {
      ...settings,
      maximumFractionDigits: digits,
      minimumFractionDigits: least ?? digits,
      roundingIncrement,
    };
  }
  const needsDigits = least || most || `${settings.roundingPriority}`.endsWith("Precision");
  const roundsCompactly = notation === "compact" && !needsDigits;
  if (style !== "currency" || hasCurrencyDigits || roundsCompactly) return settings;
  // Node 20 would use the currency's own digits in other notations too, as in `$1.0K`.
  const maximumFractionDigits = most ?? `${Math.max(Number(least ?? 0), 3)}`;
  return { ...settings, maximumFractionDigits, minimumFractionDigits: least ?? "0" };
}
