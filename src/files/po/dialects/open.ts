/** A PO file as its dialect sees it. */
import type { PluralForms, PoDialect, PoFields, PoRules } from "../../../libraries/po-dialect.ts";
import type { EditContext } from "../../types.ts";
import { openPo, type PoDocument } from "../document.ts";
import { settingOf } from "../header.ts";
import { EXTRACTED, notedSourceOf } from "../notes.ts";
import { readPluralForms } from "../plural-rule.ts";
import type { PoEntry } from "../scan.ts";
import { usualRuleOf } from "../usual-forms.ts";
import { dialectOf } from "./choose.ts";

export interface DialectEntry {
  /** Without the comments that are the library's own. */
  entry: PoEntry;
  fields: PoFields;
  /** Most entries have one. */
  messages: { id: string; fields: PoFields }[];
}

export interface DialectDocument {
  po: PoDocument;
  dialect: PoDialect;
  rules: PoRules;
  /** The language that its header names. */
  locale: string;
  entries: DialectEntry[];
}

/** Gives nothing for a file that is gettext's. */
export function openInDialect(text: string, context: EditContext): DialectDocument | undefined {
  const dialect = dialectOf(text, context);
  if (!dialect) return undefined;
  const po = openPo(text, context);
  const locale = settingOf(po.header, "Language")?.replaceAll("_", "-") || context.locale;
  const usualForms = (): PluralForms => toPluralForms(usualRuleOf(locale).pluralForms);
  const declared = po.pluralForms === undefined ? undefined : toPluralForms(po.pluralForms);
  const entries = po.entries.map((entry) => takeApart(entry, dialect));
  const rules = dialect.rulesFor({
    side: context.side,
    locale,
    settings: context.syntaxSettings ?? {},
    entries: entries.map(({ fields }) => fields),
    pluralForms: isBlank(po) ? usualForms() : declared,
    usualForms,
    isInSource: (id) => context.sourceLeaf?.([id]) !== undefined,
  });
  for (const entry of entries)
    entry.messages = (rules.split?.(entry.fields) ?? [entry.fields]).map((fields) => ({
      id: rules.idOf(fields),
      fields,
    }));
  return { po, dialect, rules, locale, entries };
}

/** @param setting A valid one. */
function toPluralForms(setting: string): PluralForms {
  const { count = 1, formula = () => 0 } = readPluralForms(setting) ?? {};
  return { setting, count, formula };
}

export const isBlank = ({ header, entries }: PoDocument): boolean => !header && entries.length === 0;

/** Whether this side's text is in the file at all. */
export const holdsSide = ({ dialect, po }: DialectDocument): boolean =>
  dialect.holdsSource || po.side !== "embedded-source";

function takeApart(entry: PoEntry, { isOwnNote }: PoDialect): DialectEntry {
  const own = entry.notes.filter(({ mark, text }) => mark === EXTRACTED && isOwnNote?.(text.trim()));
  const noted = notedSourceOf(entry);
  const fields = {
    msgctxt: entry.msgctxt?.value,
    msgid: entry.msgid.value,
    msgidPlural: entry.msgidPlural?.value,
    msgstr: entry.msgstr.map(({ value }) => value),
    notes: own.map(({ text }) => text.trim()),
    notedSource: noted?.isPlural ? undefined : noted?.strings[0]?.value,
  };
  const rest =
    own.length === 0 ? entry : { ...entry, notes: entry.notes.filter((line) => !own.includes(line)) };
  return { entry: rest, fields, messages: [] };
}
