import { TYPED_ARGUMENT } from "../marks.ts";
import { type App, dependsOn, type SampledFile } from "../signs.ts";
import { PLUGIN_SETTING_KINDS, type PluginSettings } from "./settings.ts";

/** @param packages The names of the library's plugin. An app may also have written its own. */
export function pluginSettingsFor(samples: SampledFile[], app: App, packages: string[]): PluginSettings {
  const hasIcu = samples.some(({ entries }) =>
    entries.some(({ value, path }) => TYPED_ARGUMENT.isIn(value, path)),
  );
  const hasOwnPlugin =
    hasIcu && dependsOn(app, ["@messageformat/core", "messageformat", "intl-messageformat"]);
  if (!dependsOn(app, packages) && !hasOwnPlugin) return {};
  const currency = app.option("currency")?.value;
  return {
    messageformat: true,
    ...(app.option("strictPluralKeys")?.value === false && { strictPluralKeys: false }),
    ...(PLUGIN_SETTING_KINDS.currency.accepts(currency) && { currency: `${currency}` }),
  };
}
