/** Writes a project's catalog to other files or in another syntax, and finds out what that changes. */
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { type CatalogIndex, indexFiles } from "../../project/catalog-index.ts";
import type { Companion } from "../../project/disk/types.ts";
import { hasMessage } from "../../project/entry.ts";
import { findFiles } from "../../project/find-files.ts";
import type { Project } from "../../project/index.ts";
import type { Origin } from "../../project/origin.ts";
import { namesLocale } from "../../project/path-pattern.ts";
import { previewSave, saveCatalog } from "../../project/save/index.ts";
import type { Destination, Plan } from "../../project/save/types.ts";
import { lockCompanion } from "../../project/settings/lock-file.ts";
import { lockPathOf } from "../../project/settings/settings.ts";
import { carryOver, renamedIds } from "./carry-lock.ts";
import { type Remarks, remarksOn } from "./notices.ts";
import { refuseExisting } from "./refusals.ts";

interface ConvertOptions {
  isDryRun: boolean;
  /** Whether files that exist may be replaced. */
  replaces: boolean;
  signal?: AbortSignal;
}

export interface Conversion extends Remarks {
  from: SyntaxOptions;
  to: SyntaxOptions;
  /** Whether `to` is another syntax than was read, though nobody asked for it. */
  isSyntaxChosen: boolean;
  plan: Plan;
  /** The ids with a text in the files that change. */
  messageCount: number;
  /** Those that have files, and that the settings leave out. Who deletes the old files next would lose them. */
  unlistedLocales: string[];
}

/** The new files and the lock are one save. */
export async function convertProject(
  project: Project,
  destination: Destination,
  { isDryRun, replaces, signal }: ConvertOptions,
): Promise<Conversion> {
  const { catalog } = project;
  const origin = catalog.origin as Origin;
  const review = replaces ? () => {} : refuseExisting;
  // A copy, since a save in place gives it a new state.
  const bundles = { ...catalog.view() };
  const plan = isDryRun
    ? await previewSave(bundles, destination)
    : await saveCatalog(bundles, { ...destination, companions: lockOf(project) }, review, signal);

  const from = origin.givenSyntax;
  const to = plan.syntax === origin.syntax ? from : plan.syntax;
  return {
    ...remarksOn(catalog, plan, from, to),
    from,
    to,
    isSyntaxChosen: !destination.syntax && plan.syntax !== origin.syntax,
    plan,
    messageCount: countMessages(plan),
    unlistedLocales: await findUnlisted(catalog, origin),
  };
}

function lockOf({ settings, lock, catalog }: Project): Companion<Plan>[] {
  const path = lockPathOf(settings);
  if (!lock || path === undefined) return [];
  const { revise } = lockCompanion<Plan>(path, (current, plan) =>
    carryOver(
      current,
      catalog,
      indexFiles(plan.result, catalog.locales, () => []),
      renamedIds(plan),
    ),
  );
  return [
    { path, revise: async (before, plan) => (plan.files.length > 0 ? revise(before, plan) : undefined) },
  ];
}

/** They are counted in the new files, so no refused one is among them. */
function countMessages({ files, result }: Plan): number {
  const written = new Set(files.filter(({ isChanged }) => isChanged).map(({ file }) => file));
  const ids = new Set<string>();
  for (const locale of new Set([result.sourceLocale, ...Array.from(written, ({ locale }) => locale)])) {
    for (const [id, stored] of result.open(locale).stored)
      if (!ids.has(id) && written.has(stored.document.file) && hasMessage(stored)) ids.add(id);
  }
  return ids.size;
}

async function findUnlisted({ locales }: CatalogIndex, { pattern, fs }: Origin): Promise<string[]> {
  const found = (await findFiles(pattern, fs, () => {})).filter(namesLocale).map(({ locale }) => locale);
  return [...new Set(found)].filter((locale) => !locales.includes(locale));
}
