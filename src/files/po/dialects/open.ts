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
  usualForms: string;
  entries: DialectEntry[];
}

/** Gives nothing for a file that is gettext's. */
export function openInDialect(text: string, context: EditContext): DialectDocument | undefined {
  const dialect = dialectOf(text, context);
  if (!dialect) return undefined;
  const po = openPo(text, context);
  const locale = settingOf(po.header, "Language")?.replaceAll("_", "-") || context.locale;
  const usualForms = usualRuleOf(locale).pluralForms;
  const declared = isBlank(po) ? usualForms : po.pluralForms;
  const parts = po.entries.map((entry) => takeApart(entry, dialect));
  const rules = dialect.rulesFor({
    side: context.side,
    locale,
    entries: parts.map(({ fields }) => fields),
    pluralForms: declared === undefined ? undefined : toPluralForms(declared),
    usualForms: toPluralForms(usualForms),
    isInSource: (id) => context.sourceLeaf?.([id]) !== undefined,
  });
  const entries = parts.map(({ entry, fields }) => {
    const messages = (rules.split?.(fields) ?? [fields]).map((own) => ({ id: rules.idOf(own), fields: own }));
    return { entry, fields, messages };
  });
  return { po, dialect, rules, usualForms, entries };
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

function takeApart(entry: PoEntry, { isOwnNote }: PoDialect): Omit<DialectEntry, "messages"> {
  const own = entry.comments.filter(({ mark, text }) => mark === EXTRACTED && isOwnNote?.(text.trim()));
  const noted = notedSourceOf(entry);
  const fields = {
    msgctxt: entry.msgctxt?.value,
    msgid: entry.msgid.value,
    msgidPlural: entry.msgidPlural?.value,
    msgstr: entry.msgstr.map(({ value }) => value),
    notes: own.map(({ text }) => text.trim()),
    notedSource: noted?.isPlural ? undefined : noted?.strings[0]?.value,
  };
  return { entry: { ...entry, comments: entry.comments.filter((line) => !own.includes(line)) }, fields };
}
