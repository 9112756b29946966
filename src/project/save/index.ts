/**
 * Saving loses no edit, ours or another's, and changes no byte that it need not. These are its steps:
 *
 * 1. `survey` loads the destination's files. Those that are as the catalog read them are open already.
 * 2. `withRenames` changes keys, `adaptToSyntax` inlines what the syntax cannot refer to, and `chooseFiles` shares
 *    out the messages.
 * 3. The planner works out each file's new text: `findEdits`, `mergeEdits` with the disk's, and `splice`, which reads
 *    it back. `withoutProtected` takes out links and read-only files, and `findLostIds` looks for each id in the rest.
 * 4. `transact` holds a lock around all this, and then writes all files or none.
 * 5. `remember` makes the result the catalog's state.
 */
import { MessageError } from "../../ast/errors.ts";
import { encode } from "../../files/encoding.ts";
import { transact, type Write } from "../disk/transact.ts";
import type { Companion } from "../disk/types.ts";
import { type CatalogFile, loadFiles } from "../file.ts";
import type { Reading } from "../items.ts";
import { createOrigin, type Origin, withFiles } from "../origin.ts";
import { settle } from "../settle.ts";
import type { FileSystem } from "../types.ts";
import { adaptToSyntax } from "./adapt.ts";
import { chooseFiles } from "./choose-files.ts";
import { findLostComments } from "./comments.ts";
import { findClashes, findLostIds } from "./ids-read-back.ts";
import { findLostMarks, findLostValues } from "./lost-values.ts";
import { findOverridden } from "./overridden.ts";
import { findUnconverted } from "./partial-conversion.ts";
import { createPlanner } from "./plan-file.ts";
import { withoutProtected } from "./protected-files.ts";
import { remember } from "./remember.ts";
import { withRenames } from "./rename.ts";
import { isSameSyntax } from "./same-syntax.ts";
import { survey } from "./survey.ts";
import type { Destination, Plan, PlannedFile, Problem, Report, Save, Target, Writable } from "./types.ts";
import { findLostUnreviewed } from "./unreviewed.ts";
import { withoutExcerpts } from "./without-excerpts.ts";

/** How often a save is planned, where the files change each time before the plan is done. */
const MOST_ATTEMPTS = 5;

/** @param review Sees the plan before any file is written, and throws to stop the save. */
export async function saveCatalog(
  catalog: Writable,
  destination: Destination,
  review: (plan: Plan) => void,
  signal?: AbortSignal,
): Promise<Plan> {
  let save!: Save;
  let plan!: Plan;
  const decide = async (): Promise<Write[]> => {
    let attempts = 0;
    do {
      if (++attempts > MOST_ATTEMPTS) throw keepsChanging(destination);
      save = await survey(catalog, destination);
      plan = await planFiles(save, destination.fs, signal);
    } while (await isOutdated(plan, save, destination));
    review(plan);
    return writesOf(plan);
  };
  const companions = destination.companions?.map(
    ({ path, revise }): Companion => ({ path, revise: (current) => revise(current, plan) }),
  );
  await transact(destination.fs, destination.pattern, decide, signal, companions);
  // With no wait in between, so that the next save in the queue finds the new state.
  if (save.isInPlace && plan.files.length > 0) remember(catalog, save, plan);
  return plan;
}

/** What a save would do. Nothing is locked or written. */
export async function previewSave(catalog: Writable, destination: Destination): Promise<Plan> {
  return planFiles(await survey(catalog, destination), destination.fs);
}

/** @param withheld The messages whose keys clashed or were overridden in an earlier plan. */
async function planFiles(
  surveyed: Save,
  fs: FileSystem,
  signal?: AbortSignal,
  withheld: Problem[] = [],
): Promise<Plan> {
  const problems = [...withheld];
  const report: Report = (problem) => void problems.push(problem);
  const { save: adapted, filledIn } = adaptToSyntax(withRenames(surveyed), report);
  const save = withoutExcerpts(adapted, report);
  const planFile = createPlanner(save, report, withheld);
  const { sourceLocale } = save.reading;
  const wished: PlannedFile[] = [];
  const planAll = async (targets: Target[], reading: Reading): Promise<void> => {
    for (const target of targets) {
      // A signal such as Ctrl-C arrives only while no code runs.
      if (signal) await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
      const planned = planFile(target, reading);
      if (planned) wished.push(planned);
    }
  };
  // A translation may take part of its meaning from the source locale's file, so it is written against the new one.
  const targets = chooseFiles(save, report);
  await planAll(
    targets.filter(({ locale }) => locale === sourceLocale),
    save.reading,
  );
  const withSources = withFiles(save.disk, filesAfter(wished, save));
  const { sourceLeaves } = withSources.open(sourceLocale).reading;
  await planAll(
    targets.filter(({ locale }) => locale !== sourceLocale),
    { ...save.reading, sourceLeaves },
  );

  const files = await withoutProtected(wished, save, fs, report);
  const result = asNextRead(withSources, filesAfter(files, surveyed));
  const edited = save.isInPlace && !save.changesSyntax ? files : [];
  const clashes =
    withheld.length === 0 ? [...findClashes(result, files), ...findOverridden(result, edited)] : [];
  if (clashes.length > 0) return planFiles(surveyed, fs, signal, clashes);
  problems.push(...findLostIds(result, files, problems));
  const leftBehind = [
    ...findLostComments(save, files),
    ...findLostUnreviewed(save, files),
    ...findLostValues(save, files),
    ...findLostMarks(save, result),
  ];
  const unconverted = findUnconverted(save, files, problems, leftBehind);
  return {
    syntax: save.givenSyntax,
    files: unconverted.length > 0 ? [] : files,
    result,
    saved: save.origin?.saved,
    problems: [...problems, ...unconverted, ...leftBehind],
    filledIn,
  };
}

function filesAfter(planned: PlannedFile[], { disk }: Save): CatalogFile[] {
  const files = [...disk.files, ...planned.map(({ file }) => file)];
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** The new files may settle the syntax in another way than the old ones did. */
function asNextRead(earlier: Origin, files: CatalogFile[]): Origin {
  const syntax = settle(earlier.givenSyntax, files, earlier.sourceLocale);
  return createOrigin(
    { ...earlier, syntax },
    files,
    isSameSyntax(syntax, earlier.syntax) ? earlier.opened : undefined,
  );
}

/** An editor takes no lock, so it may have saved a file while we planned that file's new text. */
async function isOutdated({ files }: Plan, { onDisk }: Save, { fs }: Destination): Promise<boolean> {
  const planned = new Map(onDisk.map(({ file }) => [file.path, file.text]));
  const toReplace = files.filter(({ isChanged, isNew }) => isChanged && !isNew).map(({ file }) => file);
  const current = await loadFiles(fs, toReplace);
  return current.some(({ path, text }) => text !== planned.get(path));
}

function keepsChanging({ pattern }: Destination): MessageError {
  return new MessageError(
    "file-error",
    `${pattern.source}: Another program keeps changing these files. No file was changed.`,
  );
}

function writesOf({ files }: Plan): Write[] {
  return files
    .filter(({ isChanged }) => isChanged)
    .map(({ file }) => ({ path: file.path, content: encode(file.text, file.encoding) }));
}
