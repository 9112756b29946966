import type { FileContents, FileContext, FileWarning, Leaf } from "../types.ts";
import { argumentOf, formPath, isFilled, openPo, type PoDocument, ruleAt, textOf } from "./document.ts";
import { syntaxIn } from "./entry-syntax.ts";
import { createGroups } from "./groups.ts";
import { descriptionOf, fuzzyLineOf, isFuzzy } from "./notes.ts";
import { misreadNumberOf, type PluralRule } from "./plural-rule.ts";
import { idOfEntry, type PoEntry } from "./scan.ts";

/** An entry gives a leaf for its text, or one for each form of its plural. */
export function readPo(text: string, context: FileContext): FileContents {
  const document = openPo(text, context);
  const { side } = context;
  const leaves: Leaf[] = [];
  const warnings: FileWarning[] = [];
  const ruleById = new Map<string, PluralRule>();
  for (const entry of document.entries) {
    const { strings, isPlural, place } = textOf(entry, context);
    const id = idOfEntry(entry);
    const argument = isPlural ? argumentOf(entry) : undefined;
    if (isPlural) ruleById.set(id, ruleAt(place, document));
    const { start: keyStart, end: keyEnd } = entry.msgid;
    const description = side === "translation" ? undefined : descriptionOf(entry);
    const syntax = syntaxIn(entry, document);
    for (const [index, { value, start, end }] of strings.entries()) {
      const path = argument === undefined ? [id] : formPath(id, argument, index);
      const leaf: Leaf = { path, value, keyStart, keyEnd, start, end, syntax };
      if (side === "translation" && isFuzzy(entry)) {
        leaf.absence = "missing";
        leaf.unreviewed = entry.msgstr[index]?.value;
      }
      leaves.push(leaf);
      if (index > 0) continue;
      if (description) leaf.description = description;
      if (side === "embedded-source") continue;
      const aboutForms = isPlural
        ? explainForms(
            strings.map(({ value }) => value),
            document,
          )
        : undefined;
      const warning = warningOn(entry, "so it is not used", aboutForms);
      const remedy = warning?.rule === "plural-forms" ? addLackingForms(strings.length, document) : undefined;
      if (warning) warnings.push({ ...warning, leaf: { ...leaf, path: [id] }, remedy });
    }
  }
  const groups = createGroups(text, context, ruleById);
  return { leaves, faults: [], warnings, holdsDescriptions: true, groups };
}

/** @param ifFuzzy What becomes of a fuzzy translation. */
export function warningOn(
  entry: PoEntry,
  ifFuzzy: string,
  aboutForms: string | undefined,
): Omit<FileWarning, "leaf"> | undefined {
  if (!isFilled(entry)) return undefined;
  const flag = fuzzyLineOf(entry);
  if (flag) {
    const message = `This translation is marked fuzzy, ${ifFuzzy}. Review it, and remove the flag.`;
    return { rule: "needs-review", message, start: flag.start, end: flag.end };
  }
  const { keywordStart, end } = entry.msgstr[0];
  return aboutForms ? { rule: "plural-forms", message: aboutForms, start: keywordStart, end } : undefined;
}

function addLackingForms(forms: number, document: PoDocument): FileWarning["remedy"] {
  const lacking = document.pluralForms ? ruleAt("msgstr", document).count - forms : 0;
  return lacking > 0
    ? { type: "copies", keys: Array.from({ length: lacking }, (_, at) => forms + at) }
    : undefined;
}

function explainForms(forms: string[], document: PoDocument): string | undefined {
  const { locale, pluralForms } = document;
  const rule = ruleAt("msgstr", document);
  if (!pluralForms)
    return "The header has no valid Plural-Forms, so 1 takes the first form and every other number the second. Add them.";
  if (forms.length !== rule.count)
    return `This plural has ${forms.length} forms, and Plural-Forms says ${rule.count}. Make them agree.`;
  const mismatch = misreadNumberOf(rule, forms);
  if (mismatch === undefined) return undefined;
  return `Plural-Forms cuts across the plural categories of ${locale}, so for numbers such as ${mismatch} mf2kit cannot choose gettext's form. Check the formula.`;
}
