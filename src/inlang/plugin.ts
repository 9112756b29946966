import { fingerprint } from "../ast/fingerprint.ts";
import type * as Ast from "../ast/nodes.ts";
import type { Delimiters } from "../ast/syntax.ts";
import { memoryFileSystem } from "../catalog/disk/file-system.ts";
import { compilePattern } from "../catalog/path-pattern.ts";
import { readCatalog } from "../catalog/read.ts";
import type { Catalog } from "../catalog/types.ts";
import { writeCatalog } from "../catalog/write.ts";
import { marksUnread } from "../files/fault.ts";
import { canonicalLocale } from "../files/locale-names.ts";
import { remember } from "../registry/cache.ts";
import { syntaxByName } from "../syntax/by-name.ts";
import { fromInlang, type InlangBundle, toInlang } from "./bundles.ts";

const KEY = "plugin.mf2kit";

interface Settings {
  baseLocale: string;
  locales: string[];
  [KEY]?: {
    /** One pattern, or one for each namespace, since the SDK gives a plugin no way to search for files. */
    pathPattern: string | Record<string, string>;
    syntax?: "mf2" | "icu" | "i18next" | "inlang";
    variableReferencePattern?: Delimiters;
  };
}

interface Metadata {
  namespace?: string;
}

interface File {
  locale: string;
  content: Uint8Array;
  metadata?: Metadata;
  /** Whether the project's messages were read from this content. */
  imported?: boolean;
}

type Rows = {
  bundles: Pick<InlangBundle, "id" | "declarations">[];
  messages: { id: string; bundleId: string; locale: string; selectors: Ast.VariableReference[] }[];
  variants: (Omit<InlangBundle["messages"][number]["variants"][number], "message_id"> & {
    messageId: string;
  })[];
};

/** A host may export without the files as they are. Their layout then comes from the last import with these settings. */
const lastImports = new Map<string, File[]>();
const importKey = (settings: Settings): string => JSON.stringify([settings.baseLocale, settings[KEY]]);

function patternsOf(settings: Settings): [namespace: string | undefined, pattern: string][] {
  const pathPattern = settings[KEY]?.pathPattern;
  const patterns: [string | undefined, string][] =
    typeof pathPattern === "string" ? [[undefined, pathPattern]] : Object.entries(pathPattern ?? {});
  if (patterns.length === 0 || patterns.some(([, pattern]) => compilePattern(pattern).hasNamespace)) {
    throw new TypeError(
      `Set "${KEY}".pathPattern to a pattern with {locale}, or to an object with one for each namespace.`,
    );
  }
  if (new Set(patterns.map(([, pattern]) => compilePattern(pattern).format)).size > 1)
    throw new TypeError(`All of "${KEY}".pathPattern must have one file format.`);
  return patterns;
}

const fill = (pattern: string, locale: string): string =>
  pattern.replace(/\{(locale|languageTag)\}/g, () => locale);

/** Lays the SDK's files out in memory, and reads them as a catalog. */
async function open(settings: Settings, files: File[]) {
  const [[namespace, first]] = patternsOf(settings) as [[string | undefined, string]];
  const pathPattern = `${namespace === undefined ? "" : "{namespace}/"}{locale}${first.slice(first.lastIndexOf("."))}`;
  const pattern = compilePattern(pathPattern);
  const pathOf = ({ locale, metadata }: File): string => pattern.fill(locale, metadata?.namespace) ?? "";
  const contents = new Map<string, Uint8Array | string>(files.map((file) => [pathOf(file), file.content]));
  const { syntax, variableReferencePattern } = settings[KEY] ?? {};
  const options = {
    pathPattern,
    syntax: syntax && syntaxByName(syntax),
    variableReferencePattern,
    fs: memoryFileSystem(contents),
  };
  const names = [...files.map(({ locale }) => locale), ...settings.locales];
  const spell = (locale: string): string =>
    names.find((name) => canonicalLocale(name) === canonicalLocale(locale)) ?? locale;
  const twin = names.find((name) => spell(name) !== name);
  if (twin) throw new TypeError(`"${spell(twin)}" and "${twin}" are one locale. Keep one of them.`);
  const catalog = await readCatalog({ ...options, sourceLocale: settings.baseLocale, locales: names });
  return { catalog, options, contents, pattern, spell };
}

function groupBy<Row>(rows: Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return groups;
}

/** The project's bundles in the files' order. A message that the SDK's model only reshaped stays as the file has it. */
function merge(catalog: Catalog, rows: Rows, unreadLocales: Set<string>): Ast.MessageBundle[] {
  const messages = groupBy(rows.messages, ({ bundleId }) => bundleId);
  const variants = groupBy(rows.variants, ({ messageId }) => messageId);
  const project = new Map(
    rows.bundles.map((bundle) => {
      const nested = (messages.get(bundle.id) ?? []).map((row) => ({
        ...row,
        locale: canonicalLocale(row.locale),
        variants: variants.get(row.id) ?? [],
      }));
      return [bundle.id, fromInlang({ ...bundle, messages: nested })];
    }),
  );
  const known = catalog.bundles.flatMap((old) => {
    const bundle = project.get(old.id);
    project.delete(old.id);
    const reshaped = fromInlang(toInlang(old)).messages;
    const current = (bundle?.messages ?? []).map((message) => {
      const index = reshaped.findIndex(({ locale }) => locale === message.locale);
      return index >= 0 && fingerprint(reshaped[index] as Ast.Message) === fingerprint(message)
        ? (old.messages[index] as typeof message)
        : message;
    });
    // The project cannot have deleted what it never read.
    const unseen = old.messages.filter(
      ({ locale }) => unreadLocales.has(locale) && !current.some((message) => message.locale === locale),
    );
    return bundle || unseen.length > 0 ? [{ id: old.id, messages: [...current, ...unseen] }] : [];
  });
  return [...known, ...project.values()];
}

/**
 * An inlang plugin for every syntax and file format of mf2kit. Its settings, under `plugin.mf2kit`, are
 * `pathPattern`, and `syntax` or `variableReferencePattern`.
 *
 * @example
 * await loadProjectFromDirectory({ path: "project.inlang", fs, providePlugins: [plugin] });
 */
export const plugin = {
  key: KEY,

  toBeImportedFiles({
    settings,
  }: {
    settings: Settings;
  }): { path: string; locale: string; metadata: Metadata }[] {
    return patternsOf(settings).flatMap(([namespace, pattern]) =>
      settings.locales.map((locale) => ({ path: fill(pattern, locale), locale, metadata: { namespace } })),
    );
  },

  async importFiles(args: {
    files: (File & { toBeImportedFilesMetadata?: Metadata })[];
    settings: Settings;
  }) {
    const { settings } = args;
    const files = args.files.map(({ locale, content, toBeImportedFilesMetadata: metadata }) => ({
      locale,
      content,
      metadata,
    }));
    const { catalog, spell } = await open(settings, files);
    const fault = catalog.diagnostics.find(marksUnread);
    if (fault) throw new Error(`${fault.file}:${fault.line}:${fault.column}: ${fault.message}`);
    const key = importKey(settings);
    const isReplaced = (old: File): boolean =>
      files.some(
        ({ locale, metadata }) => locale === old.locale && metadata?.namespace === old.metadata?.namespace,
      );
    remember(lastImports, key, [...(lastImports.get(key) ?? []).filter((old) => !isReplaced(old)), ...files]);

    const nested = catalog.bundles.map(toInlang);
    const messages = nested.flatMap(({ messages }) =>
      messages.map((message) => ({ ...message, locale: spell(message.locale) })),
    );
    return {
      bundles: nested.map(({ id, declarations }) => ({ id, declarations })),
      messages: messages.map(({ bundle_id, locale, selectors }) => ({
        bundleId: bundle_id,
        locale,
        selectors,
      })),
      variants: messages.flatMap(({ bundle_id, locale, variants }) =>
        variants.map(({ matches, pattern }) => ({
          messageBundleId: bundle_id,
          messageLocale: locale,
          matches,
          pattern,
        })),
      ),
    };
  },

  async exportFiles(args: Rows & { settings: Settings; files?: File[] }) {
    const { settings } = args;
    const files =
      args.files ??
      (lastImports.get(importKey(settings)) ?? []).filter(({ locale }) => settings.locales.includes(locale));
    const { catalog, options, contents, pattern, spell } = await open(settings, files);
    const unreadLocales = new Set(
      files.filter(({ imported }) => imported === false).map(({ locale }) => canonicalLocale(locale)),
    );
    await writeCatalog({ ...catalog, bundles: merge(catalog, args, unreadLocales) }, options);

    const patterns = new Map(patternsOf(settings));
    return Array.from(contents, ([path, content]) => {
      const { localeName = "", namespace } = pattern.match(path) ?? {};
      const target = patterns.get(namespace);
      if (!target)
        throw new TypeError(`"${KEY}".pathPattern has no pattern for the namespace "${namespace}".`);
      const locale = spell(localeName);
      return {
        locale,
        name: fill(target, locale).split("/").at(-1) as string,
        content: content as Uint8Array,
        metadata: { namespace },
        verbatim: true,
      };
    });
  },
};
