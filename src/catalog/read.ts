import type { MessageBundle } from "../ast/nodes.ts";
import { checkSyntaxOptions, type SyntaxOptions } from "../ast/syntax.ts";
import type { FileFault } from "../files/fault.ts";
import { canonicalLocale, guessSourceLocale, isLocale } from "../files/locale-names.ts";
import { createLocator } from "../files/position.ts";
import { defaultFileSystem } from "./disk/file-system.ts";
import { type Item, parseItem } from "./items.ts";
import { type CatalogFile, contentsOf, loadFile, ORIGIN, type Origin } from "./origin.ts";
import { compilePattern, findFiles, type Location } from "./path-pattern.ts";
import type { Catalog, Diagnostic, FileSystem } from "./types.ts";

/** Files being read while one is parsed. Reading all at once could run out of file handles. */
const READ_AHEAD = 16;

/** Options of `readCatalog`. */
export interface ReadCatalogOptions extends SyntaxOptions {
  /** Holds `{locale}` (or `{languageTag}`), and perhaps `{namespace}`, which may span folders. */
  pathPattern: string;
  /** The default is English if there is one, and otherwise the first locale. */
  sourceLocale?: string;
  /** The locales to read. The default is all that are found. */
  locales?: readonly string[];
  /** The default is Node's. */
  fs?: FileSystem;
}

/**
 * Reads a project's translation files. A fault in one is a diagnostic, and the others still load.
 *
 * @example
 * const { bundles } = await readCatalog({ pathPattern: "messages/{locale}.json", syntax: icu });
 */
export async function readCatalog(options: ReadCatalogOptions): Promise<Catalog> {
  const { syntax, variableReferencePattern, fs = defaultFileSystem() } = options;
  checkSyntaxOptions(options);
  const pattern = compilePattern(options.pathPattern);
  const diagnostics: Diagnostic[] = [];
  const named = options.sourceLocale === undefined ? undefined : canonicalLocale(options.sourceLocale);
  const listed = options.locales && [...new Set([named ?? [], options.locales].flat().map(canonicalLocale))];

  const byLocale = groupByLocale(await findFiles(pattern, fs), listed, named, diagnostics);
  const found = listed ?? [...byLocale.keys()];
  const sourceLocale = named ?? guessSourceLocale(found);
  const locales = [...new Set([sourceLocale, ...found])];
  if (!byLocale.has(sourceLocale)) {
    const message =
      byLocale.size > 0
        ? `There is no file for the source locale ${sourceLocale}.`
        : `No file fits ${pattern.source}.`;
    diagnostics.push({ rule: "missing-file", severity: "error", message, locale: sourceLocale });
  }

  const origin: Origin = {
    syntax: { syntax, variableReferencePattern },
    sourceLocale,
    sourceKinds: new Map(),
    pattern,
    fs,
    files: [],
  };
  const slots = new Map<string, Slot>();
  const queue = locales.flatMap((locale) =>
    (byLocale.get(locale) ?? []).map((location) => ({ location, locale })),
  );
  const loading: Promise<CatalogFile>[] = [];
  for (let index = 0; index < queue.length; index++) {
    for (const { location, locale } of queue.slice(loading.length, index + READ_AHEAD))
      loading.push(loadFile(fs, location, locale));
    const file = (await loading[index]) as CatalogFile;
    origin.files.push(file);
    addMessages(file, origin, slots, diagnostics);
  }
  const catalog = {
    sourceLocale,
    locales,
    bundles: Array.from(slots.values(), ({ bundle }) => bundle),
    diagnostics,
    [ORIGIN]: origin,
  };
  return catalog;
}

function groupByLocale(
  locations: Location[],
  listed: string[] | undefined,
  named: string | undefined,
  diagnostics: Diagnostic[],
): Map<string, Location[]> {
  const byLocale = new Map<string, Location[]>();
  const seen = new Map<string, string>();
  for (const location of locations) {
    const { path: file, localeName, namespace } = location;
    const locale = canonicalLocale(localeName);
    const twin = seen.get(`${locale}/${namespace}`);
    if (listed && !listed.includes(locale)) continue;
    if (!listed && locale !== named && !byLocale.has(locale) && !isLocale(localeName)) {
      const message = `"${localeName}" is no locale, so the file is left alone.`;
      diagnostics.push({ rule: "unknown-locale", severity: "warning", message, file, line: 1, column: 1 });
    } else if (twin) {
      const message = `${twin} holds ${locale} already, so this file is left alone. Join the two.`;
      diagnostics.push({
        rule: "duplicate-file",
        severity: "error",
        message,
        locale,
        file,
        line: 1,
        column: 1,
      });
    } else {
      seen.set(`${locale}/${namespace}`, file);
      if (!byLocale.has(locale)) byLocale.set(locale, []);
      byLocale.get(locale)?.push(location);
    }
  }
  return byLocale;
}

/** A bundle, and where its id was last seen. */
interface Slot {
  bundle: MessageBundle;
  file: CatalogFile;
  keyStart: number;
}

function addMessages(
  file: CatalogFile,
  origin: Origin,
  slots: Map<string, Slot>,
  diagnostics: Diagnostic[],
): void {
  const { locale } = file;
  const locate = createLocator(file.text);
  const report = (
    { rule, message, offset }: Pick<FileFault, "rule" | "message" | "offset">,
    id?: string,
  ): void => {
    diagnostics.push({
      rule,
      severity: "error",
      message,
      ...(id !== undefined && { id }),
      locale,
      file: file.path,
      ...locate(offset),
    });
  };
  const reportTwice = ({ id }: Item, offset: number, where: string): void => {
    const message = `The id "${id}" is also set ${where}. This one counts. Remove or rename one of them.`;
    report({ rule: "duplicate-key", message, offset }, id);
  };

  for (const item of contentsOf(file, origin.pattern, origin, report).items) {
    const keyStart = item.entries[0]?.keyStart as number;
    let slot = slots.get(item.id);
    if (!slot) {
      slot = { bundle: { id: item.id, messages: [] }, file, keyStart };
      slots.set(item.id, slot);
    } else if (slot.file.locale === locale) {
      reportTwice(
        item,
        keyStart,
        slot.file === file ? `on line ${locate(slot.keyStart).line}` : `in ${slot.file.path}`,
      );
      if (slot.bundle.messages.at(-1)?.locale === locale) slot.bundle.messages.pop();
    }
    slot.file = file;
    slot.keyStart = keyStart;
    if (item.isGroup) {
      const seen = new Map<string, number>();
      for (const { path, keyStart } of item.entries) {
        const earlier = seen.get(`${path}`);
        if (earlier !== undefined)
          reportTwice(item, keyStart, `by the same key on line ${locate(earlier).line}`);
        seen.set(`${path}`, keyStart);
      }
    }
    const message = parseItem(item, locale, origin);
    if (message)
      slot.bundle.messages.push({
        locale,
        declarations: message.declarations,
        selectors: message.selectors,
        variants: message.variants,
      });
  }
  if (file.fault) report(file.fault);
}
