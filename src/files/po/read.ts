import type { FileContents, FileContext, FileWarning, Leaf } from "../types.ts";
import {
  argumentOf,
  formPath,
  isFilled,
  openPo,
  type PoDocument,
  ruleAt,
  type Text,
  textOf,
} from "./document.ts";
import { syntaxIn } from "./entry-syntax.ts";
import { createGroups } from "./groups.ts";
import { descriptionOf, FUZZY, flagsIn, isFuzzy } from "./notes.ts";
import { idOfEntry, type PoEntry } from "./scan.ts";

/** An entry gives a leaf for its text, or one for each form of its plural. */
export function readPo(text: string, context: FileContext): FileContents {
  const document = openPo(text, context);
  const leaves: Leaf[] = [];
  const warnings: FileWarning[] = [];
  for (const entry of document.entries) {
    const own = textOf(entry, context);
    const id = idOfEntry(entry);
    const argument = own.isPlural ? argumentOf(entry) : undefined;
    const { start: keyStart, end: keyEnd } = entry.msgid;
    const description = context.side === "translation" ? undefined : descriptionOf(entry);
    const syntax = syntaxIn(entry, document);
    for (const [index, { value, start, end }] of own.strings.entries()) {
      const path = argument === undefined ? [id] : formPath(id, argument, index);
      const leaf: Leaf = { path, value, keyStart, keyEnd, start, end, syntax };
      if (isFuzzy(entry) && context.side === "translation") {
        leaf.absence = "missing";
        leaf.unreviewed = entry.msgstr[index]?.value;
      }
      leaves.push(leaf);
      if (index > 0) continue;
      if (description) leaf.description = description;
      const warning = context.side === "embedded-source" ? undefined : warningOn(entry, own, document);
      if (warning) warnings.push({ ...warning, leaf: { ...leaf, path: [id] } });
    }
  }
  return { leaves, faults: [], warnings, holdsDescriptions: true, groups: createGroups(document) };
}

function warningOn(entry: PoEntry, own: Text, document: PoDocument): Omit<FileWarning, "leaf"> | undefined {
  if (!isFilled(entry)) return undefined;
  const flag = entry.comments.find((line) => flagsIn(line).includes(FUZZY));
  if (flag) {
    const message = "This translation is marked fuzzy, so it is not used. Review it, and remove the flag.";
    return { rule: "needs-review", message, start: flag.start, end: flag.end };
  }
  const message = own.isPlural ? explainForms(own.strings.length, document) : undefined;
  const { keywordStart, end } = entry.msgstr[0];
  return message ? { rule: "plural-forms", message, start: keywordStart, end } : undefined;
}

function explainForms(forms: number, document: PoDocument): string | undefined {
  const { locale, pluralForms } = document;
  const { count, mismatch } = ruleAt("msgstr", document);
  if (!pluralForms)
    return "The header has no valid Plural-Forms, so 1 takes the first form and every other number the second. Add them.";
  if (forms !== count)
    return `This plural has ${forms} forms, and Plural-Forms says ${count}. Make them agree.`;
  if (mismatch === undefined) return undefined;
  return `Plural-Forms cuts across the plural categories of ${locale}, so for numbers such as ${mismatch} mf2kit chooses another form than gettext. Check the formula.`;
}
