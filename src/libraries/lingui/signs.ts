import { messageFieldOf } from "../icu/signs.ts";
import { type Signs, stringAt } from "../signs.ts";

const PACKAGES = ["@lingui/core", "@lingui/react", "@lingui/cli"];

export const signs: Signs = {
  packages: PACKAGES,
  setup: { mentions: /\bsourceLocale\b/, keys: ["sourceLocale"], sourceKey: "sourceLocale" },
  settingsFile: /(^|\/)lingui\.config\.[^/]*$/,
  readSettingsFile: (text) => ({
    isInUse: true,
    sourceLocale: stringAt("sourceLocale", text),
    catalogPath: stringAt("path", text),
  }),
  needsNoTemplate: true,
  mergesFiles: () => true,
  async settingsFor(samples, app) {
    const messageField = messageFieldOf(samples);
    const isVersion4 = PACKAGES.map(app.versionOf).find(Boolean)?.major === 4;
    const settings = { ...(isVersion4 && { version: 4 }), ...(messageField && { messageField }) };
    return Object.keys(settings).length > 0 ? settings : undefined;
  },
};
