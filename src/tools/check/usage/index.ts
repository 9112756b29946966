/**
 * Compares a catalog with the code that uses it. The code is parsed and never run. An id is called unknown only where
 * the call and the full id are certain, and a message is called unused only where nothing at all may stand for it.
 */
import { readFileSync, realpathSync, statSync } from "node:fs";
import * as disk from "node:fs/promises";
import { decode } from "../../../files/encoding.ts";
import { FileFault } from "../../../files/fault.ts";
import { libraryOf } from "../../../libraries/by-name.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { findFiles } from "../../../project/find-files.ts";
import type { CatalogContext } from "../context.ts";
import { type CatalogFinding, type Found, foundIn } from "../finding.ts";
import { createEvidence, type Evidence, type Site } from "./evidence.ts";
import { indexExisting } from "./existing.ts";
import { createModuleNaming, createRootFinder, findSources } from "./find-sources.ts";
import { indexIds } from "./ids.ts";
import { judgeRequests } from "./judge-requests.ts";
import { findMisread } from "./misread.ts";
import { createFileReader } from "./read-file.ts";
import type { ReadCode } from "./respell-id.ts";
import type { SourcePath } from "./source-kinds.ts";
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
  evidence: Evidence;
  /** The files that could not be read at all, and those that were only searched as text since they do not parse. */
  unread: CatalogFinding[];
  unparsed: CatalogFinding[];
}

export async function readSources(
  context: CatalogContext,
  options: UsageOptions,
  evidence = createEvidence(),
): Promise<Code> {
  const read = createFileReader(context.catalog, createModuleNaming(options.out));
  const texts = new Map<string, string>();
  const unparsed: CatalogFinding[] = [];
  const unread: CatalogFinding[] = [];
  const onClosed = (file: string, { message }: Error): void => {
    unread.push(closedFinding(file, message));
  };

  const sources = await listSources(options, context, onClosed);
  for (const source of sources) {
    const text = readText(source, onClosed);
    if (text === undefined) continue;
    texts.set(source.path, text);
    unparsed.push(...read(source, text, evidence));
  }
  const sitesIn = memoize((path: string) => {
    const sites: Site[] = [];
    const source = sources.find((one) => one.path === path);
    if (source) read(source, texts.get(path) ?? "", { ...createEvidence(), sites });
    return sites;
  });
  return { evidence, texts, sitesIn, rootOf: createRootFinder(), unread, unparsed };
}

export function closedFinding(file: string, reason: string): CatalogFinding {
  const message = `This cannot be read: ${reason.replace(/\.$/, "")}. It may use any message, so none is called unused.`;
  return { rule: "unread-source", message, place: { file } };
}

export async function checkUsage(context: CatalogContext, options: UsageOptions): Promise<Usage> {
  const code = await readSources(context, options);
  const usage = judgeUsage(context, code, options.isWanted);
  const misread = findMisread(context, code.evidence).flatMap(({ missing, ...one }) =>
    missing.isCertain ? foundIn(one.id, one.locale, one) : [],
  );
  return { ...usage, findings: [...usage.findings, ...misread] };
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
  const { trusted, doubt } = judgeRequests(context, code, { ids, existing, unused, isWanted });
  const findings = [...[...unread, ...unparsed].map((one) => foundIn(one.id, one.locale, one)), ...trusted];
  const shown = new Set(findings.map(({ place }) => place?.file));
  return { findings, doubt, texts: new Map([...texts].filter(([path]) => shown.has(path))) };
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

export function readText(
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
