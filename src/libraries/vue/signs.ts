import { type App, hasText, type SampledFile, type Signs, type Written } from "../signs.ts";
import type { VueSettings } from "./settings.ts";

const LIBRARY_PACKAGES = ["vue-i18n", "vue-i18n-bridge", "petite-vue-i18n", "@nuxtjs/i18n", "nuxt-i18n"];

export const signs: Signs = {
  packages: [
    ...LIBRARY_PACKAGES,
    "@intlify/unplugin-vue-i18n",
    "@intlify/vite-plugin-vue-i18n",
    "@intlify/vue-i18n-loader",
  ],
  setup: {
    mentions: /\b(createI18n|VueI18n|fallbackLocale|defaultLocale|plural(ization)?Rules?|messageCompiler)\b/,
    calls: ["createI18n", "VueI18n"],
    keys: [
      "fallbackLocale",
      "defaultLocale",
      "pluralRules",
      "pluralizationRules",
      "pluralRule",
      "messageCompiler",
    ],
    localeKeys: ["fallbackLocale", "defaultLocale"],
  },
  claims: (samples, app) => samples.some(hasPercentBraces) && LIBRARY_PACKAGES.some(app.versionOf),
  handsOverTo(app) {
    const hasCompiler = app.option("messageCompiler") ?? app.option("formatter");
    return hasCompiler && ICU_PACKAGES.some(app.versionOf) ? "icu" : undefined;
  },
  async settingsFor(_samples, app, names) {
    const version = versionIn(app);
    const rules = rulesIn(app);
    const plurals = rules.size > 0 ? (await import("./read-rules.ts")).readRules(rules, app, names) : {};
    const settings = {
      ...(version !== 11 && { version }),
      ...(Object.keys(plurals).length > 0 && { plurals }),
    };
    return Object.keys(settings).length > 0 ? settings : undefined;
  },
};

/** Its apps may write `%{name}` throughout. So does Rails, in its own folder, and Polyglot, with four bars. */
function hasPercentBraces(sample: SampledFile): boolean {
  return hasText([sample], "%{") && !hasText([sample], "||||") && !sample.path.includes("config/locales/");
}

const ICU_PACKAGES = ["intl-messageformat", "@messageformat/core", "messageformat"];

/** The packages that bring vue-i18n along or decide on its version, and that version for each major one of theirs. */
const BRINGERS: Record<string, (major: number) => number | undefined> = {
  "@nuxtjs/i18n": (major) => major + 1,
  "nuxt-i18n": () => 8,
  vue: (major) => (major <= 2 ? 8 : undefined),
  nuxt: (major) => (major <= 2 ? 8 : undefined),
  quasar: (major) => (major <= 1 ? 8 : undefined),
};

function versionIn(app: App): VueSettings["version"] {
  const own = ["vue-i18n-bridge", "vue-i18n", "petite-vue-i18n"].map(app.versionOf).find(Boolean);
  // Backslashes came in 11.3, and a range with no lock gets the latest.
  if (own?.major === 11 && own.minor < 3 && own.isExact) return 10;
  const brought = Object.entries(BRINGERS).map(([name, versionFor]) => {
    const version = app.versionOf(name);
    return version && versionFor(version.major);
  });
  const major = own?.major ?? brought.find(Boolean) ?? 11;
  return ([8, 9, 10] as const).find((version) => major <= version) ?? 11;
}

/** By the app's names for its locales. Nuxt apps keep a rule in each locale's description, and gather them by code. */
function rulesIn(app: App): Map<string, Written> {
  const table = app.option("pluralRules") ?? app.option("pluralizationRules");
  const described = app.setups().flatMap((setup): [string, Written][] => {
    const members = setup.members();
    const [code, rule] = [members.get("code")?.value, members.get("pluralRule")];
    return typeof code === "string" && rule ? [[code, rule]] : [];
  });
  const rules = new Map([...described, ...(table?.members() ?? [])]);
  if (table && rules.size === 0 && !/^\{\s*\}$/.test(table.code))
    app.ask(
      `The plural rules in ${table.path} are made by code, so vue-i18n's own are taken. Give the app's in "plurals" of "syntaxOptions".`,
    );
  return rules;
}
