import { idOf } from "../../ast/entries.ts";
import { type App, hasText, type SampledFile, type Signs, type Written } from "../signs.ts";
import {
  type Dialect,
  dialectOf,
  type I18nextSettings,
  type KeySettings,
  SETTING_KINDS,
  type Separators,
  USUAL_CONTEXTS,
} from "./settings.ts";

/** An object with one of these is i18next's options. */
const OWN_OPTIONS = [
  "fallbackLng",
  "defaultNS",
  "compatibilityJSON",
  "returnEmptyString",
  "pluralSeparator",
  "contextSeparator",
];
/** A call of `t` takes these too. */
const SHARED_OPTIONS = ["interpolation", "keySeparator", "nsSeparator"];

export const signs: Signs = {
  packages: ["i18next", "react-i18next", "next-i18next", "i18next-vue", "angular-i18next", "remix-i18next"],
  setup: {
    mentions: new RegExp(
      String.raw`\b(${[...OWN_OPTIONS, ...SHARED_OPTIONS].join("|")})\b|\.init\([^;]{0,300}\bns\s*:`,
    ),
    calls: ["init", "createInstance"],
    keys: OWN_OPTIONS,
    localeKeys: ["fallbackLng"],
  },
  claims: (samples, app) => hasText(samples, textOf(app, "interpolation", "prefix")),
  mergesFiles: (settings: KeySettings = {}) => settings.namespacesInFiles === true,
  settingsFor,
};

/** The first version whose plural keys are `k_one` and `k_other`. */
const FIRST_WITH_V4 = 21;

async function settingsFor(samples: SampledFile[], app: App): Promise<I18nextSettings> {
  const { detectVersion } = await import("./settle.ts");
  const [prefix, suffix] = [textOf(app, "interpolation", "prefix"), textOf(app, "interpolation", "suffix")];
  const settings = {
    ...keySettingsFor(samples, app),
    ...separatorIn(app, "pluralSeparator"),
    ...separatorIn(app, "contextSeparator"),
    ...(hasText(samples, prefix) && { prefix, suffix }),
  };
  const dialect = dialectOf(settings);
  const source = samples.map(({ locale, entries }) => ({ locale, namespace: undefined, entries }));
  const ids = new Set(source.flatMap(({ entries }) => entries.map(({ path }) => idOf(undefined, path))));
  const hasV4Keys = [...ids].some(
    (id) => id.endsWith(`${dialect.pluralSeparator}other`) && ids.has(id.replace(/other$/, "one")),
  );
  const contexts = await contextsIn(ids, dialect);
  return {
    version: !hasV4Keys && tellsOfV3(app) ? 3 : detectVersion(source, dialect),
    ...(contexts.length > 0 && { contexts }),
    ...settings,
  };
}

export function keySettingsFor(samples: SampledFile[], app: App): KeySettings {
  const defaultNS = defaultNamespaceOf(app);
  return {
    ...(defaultNS !== "translation" && { defaultNS }),
    ...separatorIn(app, "keySeparator"),
    ...separatorIn(app, "nsSeparator"),
    ...(app.option("returnEmptyString")?.value === false && { returnEmptyString: false }),
    ...(holdsNamespaces(samples, [defaultNS, ...namesIn(app.option("ns"))]) && { namespacesInFiles: true }),
  };
}

/** With no `defaultNS`, i18next takes the first of `ns`, unless `translation` is among them. next-i18next has its own. */
function defaultNamespaceOf(app: App): string {
  const [given] = namesIn(app.option("defaultNS"));
  const listed = namesIn(app.option("ns"));
  const usual = app.versionOf("next-i18next") ? "common" : "translation";
  return given ?? (listed.includes("translation") ? undefined : listed[0]) ?? usual;
}

/** A string, or those of a list. */
function namesIn(written: Written | undefined): string[] {
  const items = written ? [written, ...written.members().values()] : [];
  return items.flatMap(({ value }) => (typeof value === "string" && value !== "" ? value : []));
}

/** Whether the files are i18next's `resources` for a language: objects only, among them the default namespace. */
function holdsNamespaces(samples: SampledFile[], [defaultNS, ...listed]: string[]): boolean {
  const paths = samples.flatMap(({ entries }) => entries.map(({ path }) => path));
  const tops = new Set(paths.map(([top]) => `${top}`));
  const isNamespace = (name: string): boolean => name === defaultNS || listed.includes(name);
  // A file that is named for a namespace is that namespace, whatever its keys are.
  const isOwnFile = ({ path }: SampledFile): boolean => isNamespace(/([^/.]*)\.\w+$/.exec(path)?.[1] ?? "");
  if (!tops.has(defaultNS ?? "") || paths.some(({ length }) => length < 2) || samples.some(isOwnFile))
    return false;
  // Files that are merged each bring whole namespaces. In a single one, `translation` may be a mere topic.
  const isSpread = samples.some(
    ({ entries }) => entries.length > 0 && entries.every(({ path }) => path[0] === defaultNS),
  );
  const isLarge = 4 * paths.filter(([top]) => top === defaultNS).length > paths.length;
  return [...tops].every(isNamespace) || (defaultNS === "translation" && (isSpread || isLarge));
}

/** Gives the setting where it is not i18next's default. */
function separatorIn(app: App, name: keyof Separators): I18nextSettings {
  const written = app.option(name);
  const usual = dialectOf()[name];
  if (!written || written.value === usual) return {};
  if (SETTING_KINDS[name].accepts(written.value)) return { [name]: written.value };
  if (written.value !== undefined) return written.value === true ? {} : { [name]: false };
  app.ask(
    `${written.path} sets ${name} to ${written.code}. If that is not "${usual}", give it in syntaxOptions.`,
  );
  return {};
}

function textOf(app: App, ...keys: string[]): string | undefined {
  const value = app.option(...keys)?.value;
  return typeof value === "string" ? value : undefined;
}

function tellsOfV3(app: App): boolean {
  const major = app.versionOf("i18next")?.major ?? FIRST_WITH_V4;
  return major < FIRST_WITH_V4 || textOf(app, "compatibilityJSON") === "v3";
}

/** An app that has chosen a separator for contexts alone uses it for nothing else. */
async function contextsIn(ids: ReadonlySet<string>, dialect: Dialect): Promise<string[]> {
  const { contextSeparator, pluralSeparator } = dialect;
  if (contextSeparator === pluralSeparator || /^[-_. ]$/.test(contextSeparator))
    return USUAL_CONTEXTS.filter((context) => isContext(context, contextSeparator, ids));
  const { withoutPluralSuffix } = await import("./keys.ts");
  const rows = Array.from(ids, (id) => withoutPluralSuffix(id, dialect).split(contextSeparator));
  return [...new Set(rows.flatMap((parts) => parts.slice(1).filter((word) => /^[\w-]+$/.test(word))))];
}

/** In a form, `gender` labels a field, and `gender_male` one of its choices. */
const FIELD_LABEL = /gender|sex|pronoun|formality/i;

/**
 * `k_male` is a key of its own, unless `k` is there too. Even that may be chance, but hardly twice: with a second
 * key, or with a second context such as `k_female`.
 */
function isContext(context: string, separator: string, ids: ReadonlySet<string>): boolean {
  const ending = separator + context;
  const stems = [...ids].filter((id) => ids.has(id + ending));
  const hasSecondContext = (stem: string) =>
    USUAL_CONTEXTS.some((other) => other !== context && ids.has(stem + separator + other));
  return stems.length > 1 || stems.some((stem) => !FIELD_LABEL.test(stem) && hasSecondContext(stem));
}
