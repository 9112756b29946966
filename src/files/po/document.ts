/** A PO file as one side sees it: which strings of each entry are its text, and by which rule they are forms. */
import type { Path } from "../../ast/entries.ts";
import type { FileContext } from "../types.ts";
import { byteDecoderOf, isHeader, isPot, isTemplate, settingOf } from "./header.ts";
import { isFuzzy, notedArgumentOf, notedSourceOf } from "./notes.ts";
import { GERMANIC, type PluralRule, pluralRuleOf, readPluralForms } from "./plural-rule.ts";
import { type Blocks, type PoEntry, scan } from "./scan.ts";
import type { Quoted } from "./strings.ts";
import { usualRuleOf } from "./usual-forms.ts";

/** What a file holds, whichever side is meant. */
interface ScannedPo extends Blocks {
  text: string;
  /** It is not among the entries. */
  header: PoEntry | undefined;
  /** The header's value, if it is valid. */
  pluralForms: string | undefined;
  hasTranslatedPlural: boolean;
}

export interface PoDocument extends FileContext, ScannedPo {}

/** One side's text in an entry. */
interface Text {
  strings: Quoted[];
  isPlural: boolean;
  place: "msgstr" | "comments" | "msgid";
}

export function scanPo(text: string): ScannedPo {
  const { entries: all, obsolete } = scan(text, byteDecoderOf(text));
  const header = all.find(isHeader);
  const entries = all.filter((entry) => !isHeader(entry));
  const setting = settingOf(header, "Plural-Forms");
  const pluralForms = readPluralForms(setting) && setting;
  const hasTranslatedPlural = entries.some((entry) => entry.msgidPlural && isFilled(entry));
  return { text, header, entries, obsolete, pluralForms, hasTranslatedPlural };
}

/** Its source text is read before a file's translations, and a template is searched for translations before it is read. */
const awaitingOtherSide = new WeakMap<object, ScannedPo>();

export function openPo(text: string, context: FileContext): PoDocument {
  const { file = context, side } = context;
  const earlier = awaitingOtherSide.get(file);
  const scanned = earlier?.text === text ? earlier : scanPo(text);
  const isFirstSide = side === "embedded-source" || (side === "translation" && isPot(context));
  if (isFirstSide) awaitingOtherSide.set(file, scanned);
  else awaitingOtherSide.delete(file);
  return { ...context, ...scanned };
}

export const isFilled = ({ msgstr }: PoEntry): boolean => msgstr.some(({ value }) => value !== "");

export function textOf(entry: PoEntry, { side }: Pick<FileContext, "side">): Text {
  const { msgid, msgidPlural, msgstr } = entry;
  const isPlural = msgidPlural !== undefined;
  if (side === "translation") {
    return {
      strings: isFuzzy(entry) ? msgstr.map((field) => ({ ...field, value: "" })) : msgstr,
      isPlural,
      place: "msgstr",
    };
  }
  if (side === "source" && isFilled(entry) && !isFuzzy(entry))
    return { strings: msgstr, isPlural, place: "msgstr" };
  const noted = notedSourceOf(entry);
  if (noted) return { ...noted, place: "comments" };
  return { strings: msgidPlural ? [msgid, msgidPlural] : [msgid], isPlural, place: "msgid" };
}

/** Whether a side's new text goes into the `msgstr`. */
export function writesMsgstr(context: FileContext): boolean {
  return context.side !== "embedded-source" && !isTemplate(context);
}

export function ruleAt(place: Text["place"], document: PoDocument): PluralRule {
  const { locale, sourceLocale, pluralForms, hasTranslatedPlural } = document;
  if (place === "msgid") return pluralRuleOf(GERMANIC, sourceLocale);
  if (place === "comments") return usualRuleOf(sourceLocale);
  // A file with no formula gets one with its first plural.
  return pluralForms || hasTranslatedPlural
    ? pluralRuleOf(pluralForms ?? GERMANIC, locale)
    : usualRuleOf(locale);
}

const DEFAULT_ARGUMENT = "count";
const NAMED_INTEGER = /%%|%\(([\w.]+)\)[-+0']*\d*l*[diu]/g;

/** `ngettext` takes the number apart from the arguments. A lone `%(n)d` in the `msgid_plural` is taken to be that number. */
export function impliedArgument(msgidPlural: string): string {
  if (msgidPlural.includes(`%(${DEFAULT_ARGUMENT})`)) return DEFAULT_ARGUMENT;
  const [name, ...others] = new Set(
    Array.from(msgidPlural.matchAll(NAMED_INTEGER), (match) => match[1]).filter(Boolean),
  );
  return name !== undefined && others.length === 0 ? name : DEFAULT_ARGUMENT;
}

export function argumentOf(entry: PoEntry): string {
  return notedArgumentOf(entry) ?? impliedArgument(entry.msgidPlural?.value ?? "");
}

/** No key of another format begins so, and thus a form is never taken for the item of a list. */
const PLURAL_STEP = "\0plural ";

/** The path of a form also says which argument chooses it. */
export function formPath(id: string, argument: string, index: number): Path {
  return [id, PLURAL_STEP + argument, index];
}

/** Gives nothing for a path that is no form's. */
export function argumentInPath([, step]: Path): string | undefined {
  return typeof step === "string" && step.startsWith(PLURAL_STEP)
    ? step.slice(PLURAL_STEP.length)
    : undefined;
}
