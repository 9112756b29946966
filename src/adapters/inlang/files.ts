/** The SDK hands a plugin the contents of files. This lays them out in memory, where they are a catalog. */
import type { MessageBundle } from "../../ast/nodes.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { importSyntax } from "../../libraries/by-name.ts";
import { memoryFileSystem } from "../../project/disk/file-system.ts";
import { compileEntry } from "../../project/pattern-entry.ts";
import { readCatalog } from "../../project/read.ts";
import type { Catalog } from "../../project/types.ts";
import { writeCatalog } from "../../project/write.ts";
import { fill, KEY, patternsOf, type Settings } from "./settings.ts";

export interface Metadata {
  namespace?: string;
}

export interface File {
  locale: string;
  content: Uint8Array;
  metadata?: Metadata;
  /** Whether the project's messages were read from this content. */
  imported?: boolean;
}

export interface ExportedFile {
  locale: string;
  name: string;
  content: Uint8Array;
  metadata: { namespace: string | undefined };
  verbatim: boolean;
}

interface OpenFiles {
  catalog: Catalog;
  /** A locale as the project spells it. */
  spell(locale: string): string;
  /** Gives all files, with these bundles in them. */
  save(bundles: MessageBundle[]): Promise<ExportedFile[]>;
}

export const isSameFile = (a: File, b: File): boolean =>
  a.locale === b.locale && a.metadata?.namespace === b.metadata?.namespace;

export async function openFiles(settings: Settings, files: File[]): Promise<OpenFiles> {
  const patterns = patternsOf(settings);
  const [first = ""] = patterns.values();
  const folder = patterns.has(undefined) ? "" : "{namespace}/";
  const pathPattern = `${folder}{locale}${first.slice(first.lastIndexOf("."))}`;
  const pattern = compileEntry(pathPattern);
  const pathOf = ({ locale, metadata }: File): string => pattern.fill(locale, metadata?.namespace) ?? "";
  const contents = new Map<string, Uint8Array | string>(files.map((file) => [pathOf(file), file.content]));
  const { syntax, syntaxOptions, variableReferencePattern } = settings[KEY] ?? {};
  const options = {
    pathPattern,
    syntax: syntax || syntaxOptions ? await importSyntax(syntax ?? "mf2", syntaxOptions) : undefined,
    variableReferencePattern,
    fs: memoryFileSystem(contents),
  };
  const locales = [...files.map(({ locale }) => locale), ...settings.locales];
  const spell = createSpeller(locales);
  const catalog = await readCatalog({ ...options, sourceLocale: settings.baseLocale, locales });

  const save = async (bundles: MessageBundle[]): Promise<ExportedFile[]> => {
    await writeCatalog({ ...catalog, bundles }, options);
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
  };
  return { catalog, spell, save };
}

function createSpeller(names: string[]): (locale: string) => string {
  const spellings = new Map<string, string>();
  for (const name of names) {
    const twin = spellings.get(canonicalLocale(name)) ?? name;
    if (twin !== name) throw new TypeError(`"${twin}" and "${name}" are one locale. Keep one of them.`);
    spellings.set(canonicalLocale(name), name);
  }
  return (locale) => spellings.get(locale) ?? spellings.get(canonicalLocale(locale)) ?? locale;
}
