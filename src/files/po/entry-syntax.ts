/** In a catalog whose syntax is printf, each entry has its own: by its format flag, or else by its source text. */
import type { Message } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { isFlagged, isFormatFlag, syntaxOfEntry } from "../../libraries/gettext/index.ts";
import { isLoose, plainText, unflaggedSyntax } from "../../libraries/gettext/unflagged.ts";
import { printf } from "../../libraries/printf/index.ts";
import type { Model } from "../types.ts";
import { type PoDocument, scanPo, textOf } from "./document.ts";
import { flagsOf } from "./notes.ts";
import { type PluralRule, readPluralForms } from "./plural-rule.ts";
import { idOfEntry, type PoEntry } from "./scan.ts";

const formatFlagsOf = (entry: PoEntry): string[] => flagsOf(entry).filter(isFormatFlag);

export function sourceStringsOf(
  entry: PoEntry,
  side: "source" | "embedded-source" = "embedded-source",
): string[] {
  return textOf(entry, { side }).strings.map(({ value }) => value);
}

/** The syntax that an entry's strings are read in, and a translation is written in. */
export function syntaxIn(entry: PoEntry, { side, syntaxName, sourceLeaf }: PoDocument): Syntax | undefined {
  if (syntaxName !== printf.name) return undefined;
  const flags = formatFlagsOf(entry);
  const sources = sourceStringsOf(entry, side === "source" ? side : undefined);
  const known = side === "source" ? undefined : sourceLeaf?.([idOfEntry(entry)]);
  // Where the `msgid` is only a key, the source locale's file has the text.
  const inherits =
    side === "translation" &&
    known?.syntax &&
    (flags.length === 0 || (isFlagged(known.syntax) && known.value !== sources[0]));
  return inherits ? known.syntax : syntaxOfEntry(flags, sources, known?.syntax);
}

interface Destination {
  id: string;
  entry: PoEntry | undefined;
  document: PoDocument;
  /** The syntax that the message has in the file that it comes from. */
  carried: Syntax | undefined;
  model: Model | undefined;
}

export function syntaxToWrite(
  message: Message,
  { id, entry, document, carried, model }: Destination,
): Syntax | undefined {
  if (document.syntaxName !== printf.name) return undefined;
  const present = entry ? syntaxIn(entry, document) : (carried ?? document.sourceLeaf?.([id])?.syntax);
  if (entry && (document.side === "translation" || formatFlagsOf(entry).length > 0)) return present;
  if (!entry && isFlagged(present)) return present;

  // With no flag, a new source text decides for itself.
  const isText = message.variants.every(({ pattern }) => pattern.every(({ type }) => type === "text"));
  if (!entry && isText && present === plainText) return present;
  const spellings = (syntax: Syntax): string[] =>
    message.variants.map(({ pattern }) =>
      syntax.serializeMessage(patternMessage(pattern, message.declarations), { onError() {} }),
    );
  const candidates = [...(entry || isText ? [] : flaggedSyntaxesIn(document, model)), unflaggedSyntax([id])];
  const ofId = candidates.find((syntax) =>
    spellings(syntax).some((text) => id === text || id.endsWith(`::${text}`)),
  );
  if (ofId && (isText || ofId !== plainText)) return ofId;
  if (isText) return unflaggedSyntax(spellings(plainText));
  return isLoose(present) ? present : printf;
}

const knownSyntaxes = new WeakMap<PoEntry[], Syntax[]>();

/** A new entry gets the first of the file's flags in which its id spells its text. A new file has its model's. */
function flaggedSyntaxesIn(document: PoDocument, model: Model | undefined): Syntax[] {
  const known = knownSyntaxes.get(document.entries);
  if (known) return known;
  const { entries } = document.entries.length === 0 && model ? scanPo(model.text) : document;
  const flags = new Set(entries.flatMap(formatFlagsOf));
  const syntaxes = Array.from(flags, (flag) => syntaxOfEntry([flag], [])).filter(isFlagged);
  knownSyntaxes.set(document.entries, syntaxes);
  return syntaxes;
}

/** The flag without which a new entry would be read in another syntax than it was written in. */
export function flagsFor(syntax: Syntax | undefined, sources: string[]): string[] {
  if (isFlagged(syntax)) return [syntax.name];
  const looksLikePrintf = sources.length === 1 && unflaggedSyntax(sources) !== plainText;
  return syntax === plainText && looksLikePrintf ? ["no-c-format"] : [];
}

/** `msgfmt` tries the numbers up to this one, and wants every placeholder in a form that so many of them take. */
const LAST_TRIED = 1000;
const OFTEN = 5;

const knownRareForms = new WeakMap<PluralRule, boolean[]>();

/** Whether a form is for so few numbers that it may say them in words. */
export function isRareForm(rule: PluralRule, index: number): boolean {
  if (!knownRareForms.has(rule)) {
    const formula = readPluralForms(rule.pluralForms)?.formula;
    const forms = Array.from({ length: LAST_TRIED + 1 }, (_, number) => formula?.(number));
    const isRare = (_: unknown, form: number): boolean =>
      forms.filter((taken) => taken === form).length < OFTEN;
    knownRareForms.set(rule, Array.from({ length: rule.count }, isRare));
  }
  return knownRareForms.get(rule)?.[index] ?? true;
}
