/** Fits the settings to the app's code. A file's name may be a namespace, or the app may merge the files: its ids tell which. */
import { libraryOf } from "../../libraries/by-name.ts";
import { openProject, type Project } from "../../project/index.ts";
import type { PathPatternEntry } from "../../project/types.ts";
import type { CatalogContext } from "../check/context.ts";
import { createContext } from "../check/index.ts";
import type { Evidence } from "../check/usage/evidence.ts";
import { findSources } from "../check/usage/find-sources.ts";
import { type Fit, measureFit } from "../check/usage/fit.ts";
import { type Code, judgeUsage, readSources } from "../check/usage/index.ts";
import type { SourcePath } from "../check/usage/source-kinds.ts";
import { learnFromCalls } from "./called.ts";
import type { Candidate } from "./index.ts";

type Settings = Candidate["settings"];
type PathPattern = Settings["pathPattern"];

interface Fitting {
  project: Project;
  settings: Settings;
  /** What the code leaves in doubt. */
  questions: string[];
  /** How many ids the code asks for that the catalog lacks. */
  unknownIds?: number;
}

async function open(settings: Settings): Promise<Fitting> {
  return { project: await openProject(settings), settings, questions: [] };
}

const contextOf = ({ project }: Fitting): CatalogContext => createContext(project.catalog);

export async function openFitting({ settings, sources }: Candidate): Promise<Fitting> {
  const first = await open(settings);
  const { origin } = first.project.catalog;
  const library = origin && libraryOf(origin.syntax);
  const namespaces = [...new Set(origin?.files.flatMap(({ namespace }) => namespace ?? []))].sort();
  const pathPattern =
    namespaces.length > 0 ? merged(settings.pathPattern, namespaces) : withNamespace(settings.pathPattern);
  const openOther = async () => (pathPattern ? open({ ...settings, pathPattern }) : undefined);
  const isMerged = namespaces.length > 0 && library?.signs?.mergesFiles?.(settings.syntaxOptions);
  const found = (isMerged && (await openOther())) || first;
  const isCode = ({ kind, path }: SourcePath): boolean =>
    kind === "code" && !origin?.pattern.entries.some((entry) => entry.match(path));
  if (!library?.calls || library.hidesIds || !findSources([sources], () => {}).some(isCode)) return found;

  const code = await readSources(contextOf(found), { sources: [sources] });
  return withLearned(isMerged ? found : chooseByIds(first, await openOther(), code), code);
}

/** What one setting gains may call for more in another, so this goes on until the calls add nothing. */
async function withLearned(fitting: Fitting, code: Code): Promise<Fitting> {
  const { syntaxOptions, questions } = learnFromCalls(fitting.project, code.evidence);
  if (!syntaxOptions) return { ...fitting, questions: [...fitting.questions, ...questions] };
  const settings = { ...fitting.settings, syntaxOptions };
  return withLearned({ ...fitting, settings, project: await openProject(settings) }, code);
}

function chooseByIds(first: Fitting, other: Fitting | undefined, code: Code): Fitting {
  const judge = (fitting: Fitting): Fitting & { misfits: number } => {
    const { findings, doubt } = judgeUsage(contextOf(fitting), code);
    const unknownIds = new Set(findings.flatMap(({ rule, id }) => (rule === "unknown-id" ? id : []))).size;
    const misfits = doubt ? Number.POSITIVE_INFINITY : findings.length;
    const question = doubt ?? doubtNamespace(fitting.project, code.evidence);
    return { ...fitting, questions: question ? [question] : [], unknownIds, misfits };
  };
  const asFound = judge(first);
  if (!other) return asFound;
  const otherwise = judge(other);
  const fitOf = (fitting: Fitting): Fit => measureFit(contextOf(fitting), code.evidence);
  const [was, is] = [fitOf(asFound), fitOf(otherwise)];
  // Fewer findings alone may only mean that computed keys hide them.
  const findsMore = is.found > was.found && otherwise.misfits < asFound.misfits / 2;
  const { catalog } = otherwise.project;
  const clashes = catalog.diagnostics([catalog.sourceLocale]).some(({ rule }) => rule === "duplicate-key");
  const isMerged = !was.namesNamespace && is.certain > 2 * was.certain && !clashes;
  return findsMore || isMerged ? otherwise : asFound;
}

/** Folders between a pattern's start and a file may be part of its namespace, or only keep the files in order. */
function doubtNamespace({ catalog }: Project, { requests, prefixes, strings }: Evidence): string | undefined {
  if (!requests.some(({ naming, isKnown }) => naming === "namespaced" && isKnown)) return undefined;
  const written = [...prefixes, ...strings, ...requests.map(({ key }) => key[0] ?? "")];
  const named = new Set(written.map((text) => text.split(":")[0]));
  const { namespace, path } =
    catalog.origin?.files.find(
      ({ namespace, locale }) =>
        locale === catalog.sourceLocale && namespace?.includes("/") && !named.has(namespace),
    ) ?? {};
  return (
    namespace &&
    `The ids of ${path} begin with "${namespace}.", and the code does not name that namespace. If the app loads the file under another, list it first in "pathPattern", with its "namespace".`
  );
}

/** A pattern for each file, so that no id begins with a file's name. */
function merged(pathPattern: PathPattern, namespaces: string[]): PathPattern {
  const entries = [pathPattern].flat().flatMap((entry): PathPatternEntry[] => {
    const path = typeof entry === "string" ? entry : entry.path;
    const paths = new Set(namespaces.map((name) => path.replaceAll("{namespace}", () => name)));
    return Array.from(paths, (path) =>
      typeof entry === "string" || !entry.locale ? path : { path, locale: entry.locale },
    );
  });
  const [only] = entries;
  return entries.length === 1 && typeof only === "string" ? only : entries;
}

/** For a locale's folder with one file. */
function withNamespace(pathPattern: PathPattern): string | undefined {
  const oneFile = /(?<=\{locale\}\/)[^/{]+(?=\.\w+$)/;
  return typeof pathPattern === "string" && oneFile.test(pathPattern)
    ? pathPattern.replace(oneFile, "{namespace}")
    : undefined;
}
