/** What the files say for themselves, where the caller names no syntax or no source locale. */
import type { SyntaxOptions } from "../ast/syntax.ts";
import { FileFault } from "../files/fault.ts";
import { canonicalLocale } from "../files/locale-names.ts";
import type { FileFormat, Side } from "../files/types.ts";
import { importSyntax } from "../libraries/by-name.ts";
import type { CatalogFile } from "./file.ts";
import { isMessageLeaf, type Settings } from "./items.ts";

export function isGiven({ syntax, variableReferencePattern }: SyntaxOptions): boolean {
  return syntax !== undefined || variableReferencePattern !== undefined;
}

/** Plain delimiters have no name. */
export function syntaxNameOf({ syntax, variableReferencePattern }: SyntaxOptions): string | undefined {
  return variableReferencePattern ? undefined : (syntax?.name ?? "mf2");
}

/** A syntax and its library load only for a file that asks for it. */
export async function loadSyntax(name: string | undefined): Promise<SyntaxOptions> {
  return name === undefined ? {} : { syntax: await importSyntax(name) };
}

/** One file that names its syntax speaks for the others of its format, since a template often names none. */
export function defaultSyntaxName(format: FileFormat, files: readonly CatalogFile[]): string | undefined {
  if (!format.defaultSyntax) return undefined;
  const usual = format.defaultSyntax("");
  for (const file of files) {
    const name = file.format === format ? syntaxNamedBy(file) : undefined;
    if (name !== undefined && name !== usual) return name;
  }
  return usual;
}

/** The answer may take a look at the whole file, and is asked for again after each update. */
const namedSyntaxes = new WeakMap<CatalogFile, string | undefined>();

function syntaxNamedBy(file: CatalogFile): string | undefined {
  if (!namedSyntaxes.has(file))
    namedSyntaxes.set(
      file,
      ask(file, (text) => file.format.defaultSyntax?.(text)),
    );
  return file.fault ? undefined : namedSyntaxes.get(file);
}

/** Each file format's own syntax, for the formats in which it is not that of the first. */
export async function otherSyntaxes(
  formats: FileFormat[],
  first: SyntaxOptions,
  syntaxOf: (format: FileFormat) => Promise<SyntaxOptions>,
): Promise<Settings["syntaxByFormat"]> {
  const others = new Map<FileFormat, SyntaxOptions>();
  for (const format of new Set(formats.filter((format) => format !== formats[0]))) {
    const syntax = await syntaxOf(format);
    if (syntaxNameOf(syntax) !== syntaxNameOf(first)) others.set(format, syntax);
  }
  return others.size > 0 ? others : undefined;
}

/** The one that most files declare, and for which there is text. A translator's file often names its own locale. */
export function declaredSourceLocale(files: readonly CatalogFile[]): string | undefined {
  const votes = new Map<string, number>();
  for (const file of files) {
    const name = ask(file, (text) => file.format.declaredSourceLocale?.(text));
    if (!name) continue;
    const declared = canonicalLocale(name);
    if (file.format.embedsSource || files.some(({ locale }) => locale === declared))
      votes.set(declared, (votes.get(declared) ?? 0) + 1);
  }
  const most = Math.max(...votes.values());
  return [...votes.keys()].find((locale) => votes.get(locale) === most);
}

/** Whether an entry names this file outright, and it has source text and no translation. Its locale is the source then. */
export function isTemplate(file: CatalogFile): boolean {
  const { entry, format, locale } = file;
  if (entry.fixed.locale === undefined || !format.embedsSource) return false;
  // The source locale only has to be another one.
  const context = { file, path: file.path, locale, sourceLocale: "und", side: "translation" } as const;
  return ask(file, (text) => format.read(text, context).leaves.every(({ value }) => value === "")) === true;
}

/** Whether a file has other texts than its own source texts, which are sentences and no keys. So has `en_GB.po`. */
export function translatesItsSource(file: CatalogFile): boolean {
  const { format, locale, path } = file;
  const textsOn = (side: Side): unknown[] =>
    ask(file, (text) => {
      const context = { path, locale, sourceLocale: "und", side, syntaxName: format.defaultSyntax?.(text) };
      return format.read(text, context).leaves.map(({ value }) => value);
    }) ?? [];
  const sources = format.embedsSource ? textsOn("embedded-source") : [];
  const areSentences = sources.filter((text) => /\s/.test(`${text}`)).length > sources.length / 3;
  return areSentences && textsOn("translation").some((text, index) => text !== "" && text !== sources[index]);
}

/** Whether a file has no message, and is there only because its format demands one beside a regional locale's. */
export function isEmptyBase(file: CatalogFile): boolean {
  const { format, locale } = file;
  const context = { locale, sourceLocale: locale, side: "source" } as const;
  return ask(file, (text) => !format.read(text, context).leaves.some(isMessageLeaf)) === true;
}

/** A malformed file says nothing. Its fault is reported when it is read. */
function ask<Answer>(file: CatalogFile, question: (text: string) => Answer): Answer | undefined {
  try {
    return file.fault ? undefined : question(file.text);
  } catch (error) {
    if (error instanceof FileFault) return undefined;
    throw error;
  }
}
