/** Reads a planned save as the next reader of the catalog will, and checks what it finds. */
import type { Message, Pattern } from "../../../ast/nodes.ts";
import { isReference, targetOf } from "../../../ast/references.ts";
import { followDeclarations } from "../../../meaning/declarations.ts";
import { documentsOf } from "../../../project/document.ts";
import type { CatalogFile } from "../../../project/file.ts";
import { parseItem } from "../../../project/items.ts";
import type { Plan } from "../../../project/save/types.ts";
import type { CatalogContext } from "../../check/context.ts";
import { checkEachMessage } from "../../check/index.ts";
import { indexItems } from "../../check/places.ts";
import { indexSources } from "../../check/sources.ts";
import { indexWarnings } from "../../check/warnings.ts";
import { idContextOf, messageIn } from "./lookup.ts";
import { withTranslations } from "./scope.ts";
import type { Refusal, SaveResult, Translation } from "./types.ts";

export interface ReadBack extends SaveResult {
  after: CatalogContext;
}

export function readBack(before: CatalogContext, plan: Plan, given: readonly Translation[]): ReadBack {
  const stored = withPlannedFiles(before, plan, new Set(given.map(({ locale }) => locale)));
  const saved: Translation[] = [];
  const refused: Refusal[] = [];
  for (const { id, locale, message: wanted } of given) {
    const found = stored.storedItems.get(locale)?.get(id);
    const message = found && parseItem(found.item, found.document);
    if (!message) refused.push({ id, locale, reason: explainAbsence(plan, locale) });
    else if (saysTheSame(wanted, message)) saved.push({ id, locale, message });
    else
      refused.push({
        id,
        locale,
        reason: "In the catalog's syntax, this text would be read as something else.",
      });
  }

  const catalog = withTranslations(before.catalog, saved);
  const bundles = new Map(catalog.bundles.map((bundle) => [bundle.id, bundle]));
  const after = { ...stored, catalog, bundles, sources: indexSources(catalog) };
  function* eachSaved() {
    for (const { id, locale } of saved) yield idContextOf(after, id, locale);
  }
  for (const { severity, id = "", locale = "", message } of checkEachMessage(after, "errors", eachSaved())) {
    if (severity === "error") refused.push({ id, locale, reason: message });
  }
  for (const context of eachSaved()) {
    const { id, locale } = context;
    const awaits = messageIn(before, id, locale) ? undefined : context.library.companionOf?.(context);
    if (awaits === undefined || messageIn(after, awaits, locale)) continue;
    const reason = `With this alone, ${locale} would show nothing for "${awaits}". Translate that too.`;
    refused.push({ id, locale, reason, awaits });
  }
  return { saved, refused, after };
}

function withPlannedFiles(before: CatalogContext, plan: Plan, locales: ReadonlySet<string>): CatalogContext {
  const { origin, catalog } = before;
  if (!origin) return before;
  const isTouched = ({ locale }: { locale: string }): boolean => locales.has(locale);
  const files = new Map<string, CatalogFile>();
  for (const file of [...origin.files, ...plan.files.map(({ file }) => file).filter(isTouched)]) {
    if (isTouched(file) || file.locale === catalog.sourceLocale) files.set(file.path, file);
  }
  const documents = [...documentsOf([...files.values()], origin)].filter(isTouched);
  return {
    ...before,
    storedItems: new Map([...before.storedItems, ...indexItems(documents)]),
    warnings: new Map([...before.warnings, ...indexWarnings(documents)]),
  };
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
  const follow = followDeclarations(message, "", { onError() {} });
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
