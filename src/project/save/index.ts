/**
 * Saving loses no edit, ours or another's, and changes no byte that it need not. These are its steps:
 *
 * 1. `survey` opens the files that the catalog was read from, and those at the destination.
 * 2. `adaptToSyntax` inlines what the syntax cannot refer to, and `chooseFiles` shares out the messages.
 * 3. The planner works out each one's new text: `findEdits`, `mergeEdits` with the disk's, `splice`, `readsBack`.
 *    `withoutProtected` takes out links and read-only files, and `findLostIds` reads the rest as messages.
 * 4. `transact` holds a lock around all this, and then writes all files or none.
 * 5. `remember` makes the result the base of the next save.
 */
import { MessageError } from "../../ast/errors.ts";
import type { MessageBundle } from "../../ast/nodes.ts";
import { encode } from "../../files/encoding.ts";
import { transact, type Write } from "../disk/transact.ts";
import type { Companion } from "../disk/types.ts";
import { loadFiles } from "../file.ts";
import { type Origin, originOf } from "../origin.ts";
import type { FileSystem } from "../types.ts";
import { adaptToSyntax } from "./adapt.ts";
import { chooseFiles } from "./choose-files.ts";
import { findLostComments } from "./comments.ts";
import { findLostIds } from "./ids-read-back.ts";
import { notePlannedSource } from "./inheritance.ts";
import { findUnconverted } from "./partial-conversion.ts";
import { createPlanner } from "./plan-file.ts";
import { withoutProtected } from "./protected-files.ts";
import { remember } from "./remember.ts";
import { survey } from "./survey.ts";
import type { Destination, Plan, PlannedFile, Problem, Report, Save, Writable } from "./types.ts";
import { findLostUnreviewed } from "./unreviewed.ts";
import { withoutExcerpts } from "./without-excerpts.ts";

/** How often a save is planned, where the files change each time before the plan is done. */
const MOST_ATTEMPTS = 5;

/** The latest save of each catalog that was read, which may still be running. */
const latestSaves = new WeakMap<Origin, { bundles: MessageBundle[]; ended: Promise<unknown> }>();

/** @param review Sees the plan before any file is written, and throws to stop the save. */
export function saveCatalog(
  catalog: Writable,
  destination: Destination,
  review: (plan: Plan) => void,
  signal?: AbortSignal,
): Promise<Plan> {
  const origin = originOf(catalog);
  const earlier = origin && latestSaves.get(origin);
  // Spread copies of a catalog share their origin, and an earlier save may yet add its edits to that. Another
  // copy's bundles lack those edits without having undone them.
  const filesAtCall = earlier && earlier.bundles !== catalog.bundles ? origin.files : undefined;

  const run = async (): Promise<Plan> => {
    await earlier?.ended;
    let save!: Save;
    let plan!: Plan;
    const decide = async (): Promise<Write[]> => {
      let attempts = 0;
      do {
        if (++attempts > MOST_ATTEMPTS) throw keepsChanging(destination);
        save = await survey(catalog, destination, filesAtCall);
        plan = await planFiles(save, destination.fs, signal);
      } while (await isOutdated(plan, save, destination));
      review(plan);
      return writesOf(plan);
    };
    const companions = destination.companions?.map(
      ({ path, revise }): Companion => ({ path, revise: (current) => revise(current, plan) }),
    );
    await transact(destination.fs, destination.pattern, decide, signal, companions);
    if (origin && save.isInPlace && plan.files.length > 0) remember(origin, save, plan);
    return plan;
  };
  const result = run();
  if (origin) latestSaves.set(origin, { bundles: catalog.bundles, ended: result.catch(() => undefined) });
  return result;
}

/** What a save would do. Nothing is locked or written. */
export async function previewSave(catalog: Writable, destination: Destination): Promise<Plan> {
  return planFiles(await survey(catalog, destination), destination.fs);
}

async function planFiles(surveyed: Save, fs: FileSystem, signal?: AbortSignal): Promise<Plan> {
  const problems: Problem[] = [];
  const report: Report = (problem) => void problems.push(problem);
  const { save: adapted, filledIn } = adaptToSyntax(surveyed, report);
  const save = withoutExcerpts(adapted, report);
  const planFile = createPlanner(save, report);
  const wished: PlannedFile[] = [];
  for (const target of chooseFiles(save, report)) {
    // A signal such as Ctrl-C arrives only while no code runs.
    if (signal) await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    const planned = planFile(target);
    if (!planned) continue;
    wished.push(planned);
    notePlannedSource(planned.file, save.reading);
  }
  const files = await withoutProtected(wished, save, fs, report);
  problems.push(...findLostIds(save, files, problems));
  const leftBehind = [...findLostComments(save, files), ...findLostUnreviewed(save, files)];
  const unconverted = findUnconverted(save, files, problems, leftBehind);
  return {
    syntax: save.givenSyntax,
    syntaxByFormat: save.reading.syntaxByFormat,
    files: unconverted.length > 0 ? [] : files,
    problems: [...problems, ...unconverted, ...leftBehind],
    filledIn,
  };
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
