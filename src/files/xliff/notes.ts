/** A unit's notes are its description, except those that a tool keeps for itself. */
import type { XmlElement } from "@rgrove/parse-xml";
import type { Splice } from "../splice.ts";
import { childrenNamed, textOf } from "../xml/read.ts";
import { escapeText, insertAfter, insertBefore, leadOf, removeElement, setContent } from "../xml/write.ts";
import { writeNote } from "./create.ts";
import type { Unit } from "./document.ts";
import type { Style } from "./write-parts.ts";

export const labelOf = ({ attributes }: XmlElement): string | undefined =>
  attributes.from ?? attributes.category;

export function notesOf({ element }: Unit): XmlElement[] {
  return [element, ...childrenNamed(element, "notes")].flatMap((holder) => childrenNamed(holder, "note"));
}

/** The first two are Angular's, and the others Symfony's. */
const OTHER_PURPOSES = ["location", "meaning", "file-source", "state"];

function descriptiveNotes(unit: Unit): XmlElement[] {
  return notesOf(unit).filter((note) => !OTHER_PURPOSES.includes(labelOf(note) ?? ""));
}

export function descriptionOf(unit: Unit, text: string): string | undefined {
  const texts = descriptiveNotes(unit).map((note) => textOf(text, note));
  return texts.filter(Boolean).join("\n") || undefined;
}

/** @param step One level of indentation. */
export function describe(
  unit: Unit,
  description: string,
  text: string,
  style: Style,
  step: string,
): Splice[] {
  const [first, ...others] = descriptiveNotes(unit);
  const [holder] = childrenNamed(unit.element, "notes");
  const notes = notesOf(unit);
  if (description === "") {
    const gone = first ? [first, ...others] : [];
    // A <notes> must not be empty.
    return (holder && gone.length === notes.length ? [holder] : gone).map((node) =>
      removeElement(text, node),
    );
  }
  if (first) {
    const removals = others.map((note) => removeElement(text, note));
    return [setContent(text, first, escapeText(description, style)), ...removals];
  }

  const note = writeNote({ text: description }, style);
  const { element, source, target } = unit.segments[0];
  const sibling = notes.at(-1) ?? childrenNamed(element, "seg-source")[0] ?? source;
  if (style.version === 1) return [insertAfter(text, notes.at(-1) ?? target ?? sibling, note, style)];
  if (notes.length > 0) return [insertAfter(text, sibling, note, style)];
  if (holder) return [setContent(text, holder, note)];
  const next = childrenNamed(unit.element, "originalData")[0] ?? element;
  const lead = leadOf(text, next, style);
  const xml = `<${style.prefix}notes>${lead && lead + step}${note}${lead}</${style.prefix}notes>`;
  return [insertBefore(text, next, xml, style)];
}
