/** From a document's units to a catalog's strings. */
import { XmlComment, XmlElement, type XmlNode } from "@rgrove/parse-xml";
import { FileFault } from "../fault.ts";
import type { Comment, FileContents, FileContext, FileWarning, Leaf } from "../types.ts";
import { contentRange, inherited, readXml, textOf } from "../xml/read.ts";
import { dialectOf } from "./dialects/index.ts";
import { readDocument, type Unit, type XliffDocument } from "./document.ts";
import { descriptionOf, labelOf } from "./notes.ts";
import { isCode } from "./parts.ts";
import { needsReview, stateOf } from "./states.ts";
import { type Content, isPrefilled, readSource, readTarget } from "./values.ts";

export function readXliff(text: string, { side, syntaxName }: FileContext): FileContents {
  const leaves: Leaf[] = [];
  const faults: FileFault[] = [];
  const warnings: FileWarning[] = [];
  const contents = { leaves, faults, warnings, holdsDescriptions: true };
  if (text.trim() === "") return contents;
  const document = readDocument(text);
  const dialect = dialectOf(syntaxName);

  const addLeaf = (unit: Unit, content: Content | undefined): Leaf => {
    const { holders = [unit.segments[0].source], parts = [], value = "" } = content ?? {};
    const ranges = holders.map((holder) => contentRange(text, holder)).sort((a, b) => a.start - b.start);
    const keyStart = unit.element.start;
    const keyEnd = contentRange(text, unit.element).start;
    const start = ranges[0]?.start ?? keyStart;
    const leaf: Leaf = { path: [unit.id], value, keyStart, keyEnd, start, end: ranges.at(-1)?.end ?? keyEnd };
    const description = descriptionOf(unit, text);
    if (description) leaf.description = description;
    if (parts.some((part) => isCode(part) && part.name === "")) faults.push(unnamedCode(syntaxName, start));
    leaves.push(leaf);
    return leaf;
  };

  for (const unit of document.units) {
    if (side === "translation") {
      const target = readTarget(unit, document, dialect);
      const leaf = addLeaf(unit, target);
      if (isPrefilled(unit, document, dialect)) leaf.value = "";
      const isUntranslated = !target || leaf.value !== target.value;
      if (isUntranslated) leaf.absence = "missing";
      if (leaf.value === "" && inherited(unit.element, "translate") === "no") leaf.absence = "unneeded";
      const message = target && leaf.absence !== "unneeded" && reasonForReview(unit, document);
      if (message) warnings.push({ rule: "needs-review", message, leaf, start: leaf.start, end: leaf.end });
    } else if (side === "source") {
      // Where a source is only a key, as in Symfony's files, the source locale has targets too.
      const target = readTarget(unit, document, dialect);
      addLeaf(unit, target?.value ? target : readSource(unit, document, dialect));
    } else {
      const source = readSource(unit, document, dialect);
      // A translation that has no source text stands beside an empty <source>.
      if (source.value || !readTarget(unit, document, dialect)?.value) addLeaf(unit, source);
    }
  }
  return contents;
}

function unnamedCode(syntaxName: string | undefined, offset: number): FileFault {
  const sentence =
    syntaxName === "angular"
      ? "A placeholder here lacks the attribute that names it."
      : "An inline element here holds no text of the syntax, so it is left out. Read the file with no syntax.";
  return new FileFault(sentence, offset);
}

function reasonForReview({ segments }: Unit, { version }: XliffDocument): string | undefined {
  const state = segments.map((segment) => stateOf(segment, version)).find(needsReview);
  if (state)
    return `The translation is in the state "${state}". Review it, and set the state to "translated".`;
  const isPartial = segments.some(({ target, isIgnorable }) => !target && !isIgnorable);
  return isPartial ? "A segment has no target, so its source text stands in the translation." : undefined;
}

/** XML's comments, and Angular's meanings. */
export function findComments(text: string): Comment[] {
  const visit = (node: XmlNode): Comment[] => {
    if (node instanceof XmlComment) return [{ start: node.start, text: node.content.trim() }];
    if (!(node instanceof XmlElement)) return [];
    if (labelOf(node) === "meaning") return [{ start: node.start, text: textOf(text, node).trim() }];
    return node.children.flatMap(visit);
  };
  return text.trim() === "" ? [] : (readXml(text).document?.children.flatMap(visit) ?? []);
}
