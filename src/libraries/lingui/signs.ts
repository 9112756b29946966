import { messageFieldOf } from "../icu/signs.ts";
import { type Signs, stringAt } from "../signs.ts";

export const signs: Signs = {
  packages: ["@lingui/core", "@lingui/react", "@lingui/cli"],
  setup: { mentions: /\bsourceLocale\b/, keys: ["sourceLocale"], sourceKey: "sourceLocale" },
  settingsFile: /(^|\/)lingui\.config\.[^/]*$/,
  readSettingsFile: (text) => ({
    isInUse: true,
    sourceLocale: stringAt("sourceLocale", text),
    catalogPath: stringAt("path", text),
  }),
  needsNoTemplate: true,
  mergesFiles: () => true,
  async settingsFor(samples) {
    const messageField = messageFieldOf(samples);
    return messageField === undefined ? undefined : { messageField };
  },
};
