import { keySettingsFor, signs as ofI18next } from "../i18next/signs.ts";
import { DOUBLE_BRACES } from "../marks.ts";
import { type App, mayBeFor, type SampledFile, type Signs } from "../signs.ts";

const PACKAGES = ["i18next-icu"];

export const signs: Signs = {
  packages: PACKAGES,
  setup: ofI18next.setup,
  mergesFiles: ofI18next.mergesFiles,
  claims,
  settingsFor: async (samples, app) => keySettingsFor(samples, app),
};

/** Strings with no placeholder would fit i18next as well. A package may also be listed and never used. */
function claims(samples: SampledFile[], app: App): boolean {
  if (!mayBeFor(samples, app, PACKAGES)) return false;
  const entries = samples.flatMap(({ entries }) => entries).filter(({ value }) => value.includes("{"));
  const foreign = entries.filter(({ value, path }) => DOUBLE_BRACES.isIn(value, path));
  return 2 * foreign.length <= entries.length;
}
