/** Reads a planned save as the next reader of the catalog will, and checks what it finds. */

import type { Message, Pattern } from "../../../ast/nodes.ts";
import { isReference, targetOf } from "../../../ast/references.ts";
import { followQuietly } from "../../../meaning/declarations.ts";
import { type CatalogIndex, indexFiles } from "../../../project/catalog-index.ts";
import { type Origin, withFiles } from "../../../project/origin.ts";
import type { Plan } from "../../../project/save/types.ts";
import type { CatalogContext } from "../../check/context.ts";
import { idContextOf } from "../../check/context.ts";
import { createContext } from "../../check/index.ts";
import { checkEntry } from "../../check/messages.ts";
import type { Refusal, SaveResult, Translation } from "./types.ts";

export interface ReadBack extends SaveResult {
  after: CatalogContext;
}

export function readBack(before: CatalogContext, plan: Plan, given: readonly Translation[]): ReadBack {
  const after = createContext(withPlannedFiles(before.catalog, plan), before.known);
  const saved: Translation[] = [];
  const refused: Refusal[] = [];
  for (const translation of given) {
    const { id, locale, message: wanted } = translation;
    const message = after.catalog.messageOf(id, locale);
    if (!message) refused.push({ id, locale, reason: explainAbsence(plan, locale) });
    else if (saysTheSame(wanted, message)) saved.push(translation);
    else
      refused.push({
        id,
        locale,
        reason: "In the catalog's syntax, this text would be read as something else.",
      });
  }

  for (const { id, locale } of saved) {
    for (const { severity, message } of checkEntry(after, id, locale, "errors"))
      if (severity === "error") refused.push({ id, locale, reason: message });
  }
  for (const { id, locale } of saved) {
    const context = before.catalog.has(id, locale) ? undefined : idContextOf(after, id, locale);
    const awaits = context?.library.companionOf?.(context);
    if (awaits === undefined || after.catalog.has(awaits, locale)) continue;
    const reason = `With this alone, ${locale} would show nothing for "${awaits}". Translate that too.`;
    refused.push({ id, locale, reason, awaits });
  }
  return { saved, refused, after };
}

/** The source locale stays as it was read, since that is what the translations were made from. */
function withPlannedFiles(catalog: CatalogIndex, plan: Plan): CatalogIndex {
  const origin = catalog.origin as Origin;
  const files = new Map(origin.files.map((file) => [file.path, file]));
  for (const { file } of plan.files)
    if (file.locale !== catalog.sourceLocale && file.text !== files.get(file.path)?.text)
      files.set(file.path, file);
  const opened = new Map([...origin.opened, ...plan.result.opened]);
  const after = withFiles({ ...origin, opened }, [...files.values()]);
  const locales = [...new Set([...catalog.locales, ...after.files.map(({ locale }) => locale)])];
  return indexFiles(after, locales, catalog.diagnostics);
}

function explainAbsence({ problems }: Plan, locale: string): string {
  const problem = problems.find((one) => one.isLeftOut && one.id === undefined && one.locale === locale);
  return problem?.error.message ?? "Its file would not have it as a translation.";
}

/**
 * A syntax reports the selections and formats that it cannot write, and a file may join or repeat variants. This is
 * the net under that: no text may turn into a placeholder or a tag, or the reverse.
 */
function saysTheSame(wanted: Message, read: Message): boolean {
  const outlines = new Set(outlinesOf(wanted));
  return outlinesOf(read).every((outline) => outlines.has(outline));
}

function outlinesOf(message: Message): string[] {
  const follow = followQuietly(message);
  const outline = (node: Pattern[number]): string => {
    if (node.type === "text") return node.value;
    if (node.type !== "expression") return `\0${node.type} ${node.name}\0`;
    if (isReference(node)) return `\0@${targetOf(node).text}\0`;
    const { arg, steps } = follow(node);
    return arg?.type === "literal" && steps.length === 0
      ? arg.value
      : `\0${arg && "name" in arg ? arg.name : ""}\0`;
  };
  return message.variants.map(({ pattern }) => pattern.map(outline).join(""));
}
