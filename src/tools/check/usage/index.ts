/**
 * Compares a catalog with the code that uses it. The code is parsed and never run. An id is called unknown only where
 * the call and the full id are certain, and a message is called unused only where nothing at all may stand for it.
 */
import { readFileSync, realpathSync, statSync } from "node:fs";
import * as disk from "node:fs/promises";
import { decode } from "../../../files/encoding.ts";
import { FileFault, tooDeep } from "../../../files/fault.ts";
import { createLocator } from "../../../files/position.ts";
import { libraryOf } from "../../../libraries/by-name.ts";
import type { Naming, TemplateCalls } from "../../../libraries/calls.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { hasAnyMessage } from "../../../project/catalog-index.ts";
import { findFiles } from "../../../project/find-files.ts";
import type { CatalogContext } from "../context.ts";
import { type CatalogFinding, type Found, foundIn } from "../finding.ts";
import { doubtSetup } from "./doubt.ts";
import { createEvidence, type Evidence, type Site } from "./evidence.ts";
import { indexExisting } from "./existing.ts";
import { createModuleNaming, findSources, type SourcePath } from "./find-sources.ts";
import { indexIds } from "./ids.ts";
import { packageOf } from "./packages.ts";
import { noteData, noteForeignIds, notePug, noteText, noteUnreadCode } from "./plain-text.ts";
import { readSource } from "./read-source.ts";
import type { ReadCode } from "./respell-id.ts";
import { findUnknown } from "./unknown.ts";
import { findUnused } from "./unused.ts";

interface UsageOptions {
  /** Folders, or single files. */
  sources: readonly string[];
  /** The folder that `compile` writes to. */
  out?: string;
  /** The baseline's file, which lists unused ids and is no use of them. */
  baseline?: string;
  /** Whether the project wants a finding. Those that it ignores are no sign of a wrong set-up. */
  isWanted?(finding: CatalogFinding): boolean;
}

export interface Usage {
  findings: Found[];
  /** Set where most ids look unknown or unused. It says so with the likely cause, and stands in for those findings. */
  doubt?: string;
  /** The text of each source file that has a diagnostic, by path. */
  texts: Map<string, string>;
}

/** A tree takes about a hundred times the memory of its text. */
const MAX_SOURCE_BYTES = 8 * 2 ** 20;

/** All that was read of an app's sources. */
export interface Code extends ReadCode {
  /** The files that could not be read at all, and those that were only searched as text since they do not parse. */
  unread: CatalogFinding[];
  unparsed: CatalogFinding[];
}

export async function readSources(
  context: CatalogContext,
  options: UsageOptions,
  evidence = createEvidence(),
): Promise<Code> {
  const namingOf = createModuleNaming(options.out);
  const templates = context.origin && libraryOf(context.origin.syntax)?.calls?.templates;
  const texts = new Map<string, string>();
  const [language = ""] = context.catalog.sourceLocale.split("-");
  const unparsed: CatalogFinding[] = [];
  const unread: CatalogFinding[] = [];
  const onClosed = (file: string, { message }: Error): void => {
    const sentence = `This cannot be read: ${message.replace(/\.$/, "")}. It may use any message, so none is called unused.`;
    unread.push({ rule: "unread-source", message: sentence, place: { file } });
  };

  const sources = await listSources(options, context, onClosed);
  for (const source of sources) {
    const text = readText(source, onClosed);
    if (text === undefined) continue;
    texts.set(source.path, text);
    if (templates && source.extension === "html")
      readCode({ ...source, templates }, text, evidence, namingOf);
    else if (source.extension === "pug") notePug(text, evidence);
    else if (source.kind === "markup") noteText(text, evidence);
    else if (source.kind === "data") noteData(text, evidence);
    else unparsed.push(...readCode({ ...source, templates }, text, evidence, namingOf));
    if (source.kind === "data" && source.path.split(/[/._-]/).includes(language))
      noteForeignIds(text, evidence);
  }
  const sitesIn = memoize((path: string) => {
    const sites: Site[] = [];
    const source = sources.find((one) => one.path === path);
    if (source) readCode(source, texts.get(path) ?? "", { ...createEvidence(), sites }, namingOf);
    return sites;
  });
  return { evidence, texts, sitesIn, unread, unparsed };
}

export async function checkUsage(context: CatalogContext, options: UsageOptions): Promise<Usage> {
  return judgeUsage(context, await readSources(context, options), options.isWanted);
}

export function judgeUsage(
  context: CatalogContext,
  code: Code,
  isWanted: UsageOptions["isWanted"] = () => true,
): Usage {
  const { evidence, texts, unparsed } = code;
  const unread = [...code.unread];
  const library = context.origin && libraryOf(context.origin.syntax);
  if (library?.hidesIds)
    unread.push({
      rule: "unread-source",
      message: `The ids of the syntax "${library.name}" are not spelled out in JavaScript, so no message is called unused.`,
    });
  const ids = indexIds(context, evidence);
  const existing = indexExisting(ids);
  const unused = unread.length > 0 ? [] : [...findUnused(context, evidence, ids, existing)];
  const unknown = [...findUnknown(context, code, ids, existing)];
  const idsIn = (found: CatalogFinding[]): string[] => [
    ...new Set(found.filter(isWanted).flatMap(({ id }) => id ?? [])),
  ];
  const found = new Set(
    evidence.requests.filter(existing.isFound).map(({ prefix, key }) => `${prefix} ${key}`),
  );
  const doubt = doubtSetup(
    {
      unknown: idsIn(unknown),
      found: found.size,
      unused: idsIn(unused),
      isTranslated: (id) => hasAnyMessage(context.catalog, id),
    },
    ids,
  );
  const trusted = [...(doubt?.about === "unknown" ? [] : unknown), ...(doubt ? [] : unused)];
  const findings = [...unread, ...unparsed, ...trusted].map((one) => foundIn(one.id, one.locale, one));
  // It weighs as much as the findings that it stands for.
  if (doubt)
    findings.push({
      rule: "wrong-setup",
      severity: doubt.about === "unknown" ? "error" : "warning",
      message: doubt.sentence,
    });
  const shown = new Set(findings.map(({ place }) => place?.file));
  return { findings, doubt: doubt?.sentence, texts: new Map([...texts].filter(([path]) => shown.has(path))) };
}

async function listSources(
  { sources, baseline }: UsageOptions,
  { origin }: CatalogContext,
  onClosed: (path: string, error: Error) => void,
): Promise<SourcePath[]> {
  // The catalog's files count as such whether or not their locale was read.
  const ofCatalog = origin ? await findFiles(origin.pattern, disk, () => {}) : [];
  const paths = [...ofCatalog.map(({ path }) => path), ...(baseline === undefined ? [] : [baseline])];
  const own = new Set(await Promise.all(paths.map((path) => disk.realpath(path).catch(() => path))));
  const found = findSources(sources, onClosed).filter(({ path }) => !own.has(realpathSync.native(path)));
  if (!found.some(({ kind }) => kind === "code"))
    throw new Error(`There is no JavaScript, TypeScript, Vue or Svelte file in ${sources.join(", ")}.`);
  return found;
}

function readText(
  { path, kind }: SourcePath,
  onClosed: (path: string, error: Error) => void,
): string | undefined {
  try {
    if (statSync(path).size <= MAX_SOURCE_BYTES) return decode(readFileSync(path)).text;
    if (kind === "code") onClosed(path, new Error("it is over 8 MiB"));
  } catch (error) {
    // Ids survive a stray byte, as in a comment that was saved in an old code page.
    if (error instanceof FileFault) return readFileSync(path, "utf8");
    onClosed(path, error as Error);
  }
  return undefined;
}

function readCode(
  source: SourcePath & { templates?: TemplateCalls },
  text: string,
  evidence: Evidence,
  namingOf: ReturnType<typeof createModuleNaming>,
): CatalogFinding[] {
  try {
    const namingOfImport = (module: string): Naming | undefined => {
      const name = packageOf(module);
      if (name) evidence.packages.set(name, source.path);
      return namingOf(source.path, module);
    };
    readSource({ ...source, text }, namingOfImport, evidence);
    return [];
  } catch (error) {
    const fault = error instanceof RangeError ? tooDeep(0) : error;
    if (!(fault instanceof FileFault)) throw error;
    noteUnreadCode(text, evidence);
    const message = `${fault.message} The file's ids are not checked, and whatever it may name counts as used.`;
    return [
      {
        rule: "unread-source",
        message,
        place: { file: source.path, ...createLocator(text)(fault.offset), length: 1 },
      },
    ];
  }
}
