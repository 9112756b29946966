/** The rows of an XLIFF file, as a CAT tool returns it. */
import type { XmlElement } from "@rgrove/parse-xml";
import { charsetByName } from "../../../../files/charset.ts";
import { decode } from "../../../../files/encoding.ts";
import { FileFault } from "../../../../files/fault.ts";
import { canonicalLocale, isLocale } from "../../../../files/locale-names.ts";
import { createLocator } from "../../../../files/position.ts";
import {
  hasTarget,
  inTargetOrder,
  isPartial,
  readDocument,
  type Unit,
  type XliffDocument,
} from "../../../../files/xliff/document.ts";
import { notesOf } from "../../../../files/xliff/notes.ts";
import { isNew, OUTDATED, reviewMarkOf, stateOf } from "../../../../files/xliff/states.ts";
import { childrenNamed, declaredEncoding, inherited, textOf } from "../../../../files/xml/read.ts";
import { SheetError } from "../../sheet-files/index.ts";
import { holdsStamp, readStamp } from "../stamp.ts";
import type { Place, Returned, ReturnedCell, ReturnedRow } from "../types.ts";
import { createContentReader } from "./content.ts";
import { keyOfUnit } from "./unit-id.ts";

interface XliffContext {
  sourceLocale: string;
  /** The catalog's. */
  locales: readonly string[];
}

const PARTIAL = "Only some of its sentences are translated. Translate the others too.";

export function readXliff(bytes: Uint8Array, context: XliffContext): Returned {
  let text = "";
  try {
    text = decode(bytes, { declaredEncoding, charsetByName }).text;
    const document = readDocument(text);
    const locate = createLocator(text);
    const placeOf = ({ start }: XmlElement): Place => ({ line: locate(start).line });
    const notices = new Set<string>();
    const rows = document.units.map((unit) => readUnit(unit, { ...context, document, placeOf, notices }));
    if (rows.every(({ stamp }) => stamp === "")) for (const row of rows) row.stamp = undefined;
    const findAddition = (): string | undefined => {
      const note = document.units.flatMap(notesOf).find((one) => !isOwnNote(one));
      return note && `a note in line ${placeOf(note).line}`;
    };
    return { rows, notices: [...notices], findAddition };
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    throw new SheetError(`Line ${createLocator(error.text ?? text)(error.offset).line}: ${error.message}`);
  }
}

function isOwnNote({ attributes }: XmlElement): boolean {
  return ["description", "variant", "check", "stamp"].includes(attributes.category ?? attributes.from ?? "");
}

interface UnitContext extends XliffContext {
  document: XliffDocument;
  placeOf(element: XmlElement): Place;
  notices: Set<string>;
}

function readUnit(unit: Unit, context: UnitContext): ReturnedRow {
  const { document, placeOf, sourceLocale } = context;
  const { element, segments } = unit;
  const notes = notesOf(unit).map((note) => textOf(document.text, note));
  const stamp = notes.find(holdsStamp) ?? "";
  const read = createContentReader(element, document.text);
  const source: ReturnedCell = {
    text: read(segments.map((segment) => segment.source)).text,
    storedAs: "text",
    locale: sourceLocale,
    place: placeOf(segments[0].source),
  };
  // A tool that cuts a 1.2 unit into sentences may number the codes anew.
  read(childrenNamed(element, "seg-source"));
  const row = { ...keyOfUnit(unit.id), place: placeOf(element), stamp, source, cells: [] };
  if (!hasTarget(unit)) return row;

  const sentences = segments.filter(({ isIgnorable }) => !isIgnorable);
  const states = sentences.map((segment) => stateOf(segment, document.version));
  const holders = inTargetOrder(unit).map((segment) => segment.target ?? segment.source);
  const { text, fault } = read(holders);
  const isCopy = text === source.text && states.every(isNew);
  if (text === "" || isCopy) return row;

  const locale = targetLocaleOf(unit, stamp, context);
  const place = placeOf(sentences.find(({ target }) => target)?.target ?? element);
  const exported = readStamp(stamp);
  const wasInReview = typeof exported !== "string" && exported.inReview.includes(locale);
  const marks = sentences.flatMap((segment) => reviewMarkOf(segment, document.version) ?? []);
  // An editor that knows no states leaves the ones that the file went out with.
  const doubt = marks.find((mark) => !isNew(mark) && !(wasInReview && mark === OUTDATED[document.version]));
  const unfinished =
    doubt && `It is marked "${doubt}". Review it, and replace the mark with the state "translated".`;
  const cell: ReturnedCell = {
    text,
    storedAs: "text",
    locale,
    place,
    fault: isPartial(unit) ? PARTIAL : (unfinished ?? fault),
  };
  const isApproved = element.attributes.approved === "yes" || (marks.length === 0 && states.every(Boolean));
  return {
    ...row,
    cells: [cell],
    approval: isApproved && wasInReview ? { place, locales: [locale] } : undefined,
  };
}

/** Tools like to make `de-DE` of `de`, so the stamp decides among the tags of one language. */
function targetLocaleOf({ element }: Unit, stampText: string, context: UnitContext): string {
  const { document, locales, sourceLocale, notices } = context;
  const attribute = document.version === 1 ? "target-language" : "trgLang";
  const name = inherited(element, attribute);
  const stamp = readStamp(stampText);
  const [, exported] = typeof stamp === "string" ? [] : stamp.digests.keys();
  const declared = name ? canonicalLocale(name) : exported;
  const refusal = (sentence: string): FileFault => new FileFault(sentence, document.root.start);
  if (declared === undefined) throw refusal(`The file names no target language. Add ${attribute}.`);
  if (declared === exported) return declared;
  if (exported === undefined) {
    if (declared !== sourceLocale && (locales.includes(declared) || isLocale(declared))) return declared;
    throw refusal(`"${name}" is no locale to translate into. Correct ${attribute}.`);
  }
  if (declared.split("-")[0] !== exported.split("-")[0] || locales.includes(declared))
    throw refusal(
      `The file was exported for ${exported}, and says ${declared}. Correct ${attribute}, or export ${declared}.`,
    );
  notices.add(`The file says ${declared}. It is read as ${exported}, for which it was exported.`);
  return exported;
}
