/** From a document's units to a catalog's strings. */
import { XmlComment, XmlElement, type XmlNode } from "@rgrove/parse-xml";
import { FileFault } from "../fault.ts";
import type { Comment, FileContents, FileContext, FileWarning, Leaf } from "../types.ts";
import { contentRange, inherited, localName, textOf } from "../xml/read.ts";
import { angular } from "./dialects/angular.ts";
import { dialectOf } from "./dialects/index.ts";
import { hasNativeCode, inline } from "./dialects/inline.ts";
import { isPartial, readDocument, type Unit } from "./document.ts";
import { keysOf } from "./keys.ts";
import { descriptionOf, labelOf } from "./notes.ts";
import { isCode } from "./parts.ts";
import { reviewMarkOf } from "./states.ts";
import { type Content, hasSourceLocaleTarget, isPrefilled, readSource, readTarget } from "./values.ts";

const NATIVE_CODE = "Its inline elements keep only their names, and not the code that they stand for.";
const SEVERAL_SEGMENTS = "Angular keeps only the last segment of this unit. Join them into one.";

export function readXliff(text: string, { side, syntaxName, sourceLeaves }: FileContext): FileContents {
  const leaves: Leaf[] = [];
  const faults: FileFault[] = [];
  const warnings: FileWarning[] = [];
  const contents = { leaves, faults, warnings, holdsDescriptions: true };
  if (text.trim() === "") return contents;
  const document = readDocument(text);
  const dialect = dialectOf(syntaxName);
  if (document.flaw) faults.push(document.flaw);

  for (const [unit, key] of keysOf(document, dialect, sourceLeaves?.())) {
    const source = readSource(unit, document, dialect);
    const target = readTarget(unit, document, dialect);
    // A translation that has no source text stands beside an empty <source>.
    if (side === "embedded-source" && !source.value && target?.value) continue;
    // Where a source is only a key, as in Symfony's files, the source locale has targets too.
    const isTarget =
      side === "translation" || (side === "source" && hasSourceLocaleTarget(unit, document, dialect));
    const content = isTarget ? target : source;
    const leaf: Leaf = {
      ...leafOf(unit, content, text),
      path: [key],
      madeFrom: isTarget ? source.value : "",
    };
    leaves.push(leaf);
    if (dialect === inline && content?.parts.some(hasNativeCode)) leaf.staysBehind = NATIVE_CODE;
    if (key !== unit.id) leaf.formerKey = unit.id;
    if (content?.parts.some((part) => isCode(part) && part.name === ""))
      faults.push(unnamedCode(syntaxName, leaf.start));

    const isUntranslated =
      side === "translation" && (!target || isPartial(unit) || isPrefilled(unit, document, dialect));
    if (isUntranslated) Object.assign(leaf, { value: "", absence: "missing" });
    const isHalfDone = isUntranslated && Boolean(target?.value) && isPartial(unit);
    if (isHalfDone) leaf.staysBehind = "Only some of its sentences are translated, and those are left out.";
    if (isHalfDone || unit.segments.some((segment) => hasProtectedText(segment.source)))
      leaf.isForPeople = true;
    const isUnneeded = inherited(unit.element, "translate") === "no";
    if (isUnneeded && (side !== "translation" || leaf.value === "")) leaf.absence = "unneeded";

    const warn = (rule: FileWarning["rule"], message: string): void =>
      void warnings.push({ rule, message, leaf, start: leaf.start, end: leaf.end });
    if (dialect === angular && unit.segments.length > 1 && leaf.value !== "")
      warn("unread-value", SEVERAL_SEGMENTS);
    if (side !== "translation" || !target || leaf.absence === "unneeded" || isHalfDone) continue;
    const [mark] = unit.segments.flatMap((segment) => reviewMarkOf(segment, document.version) ?? []);
    if (mark)
      warn(
        "needs-review",
        `The translation is marked "${mark}". Review it, and set the state to "translated".`,
      );
  }
  return contents;
}

/** Whether a part of the text is marked as not to be translated, which a machine would not heed. */
function hasProtectedText({ attributes, children }: XmlElement): boolean {
  const isMarked = attributes.mtype === "protected" || attributes.translate === "no";
  return isMarked || children.some((child) => child instanceof XmlElement && hasProtectedText(child));
}

function leafOf(unit: Unit, content: Content | undefined, text: string): Omit<Leaf, "path"> {
  const { holders = [unit.segments[0].source], value = "" } = content ?? {};
  const ranges = holders.map((holder) => contentRange(text, holder)).sort((a, b) => a.start - b.start);
  const keyStart = unit.element.start;
  const keyEnd = contentRange(text, unit.element).start;
  const description = descriptionOf(unit, text);
  const [start, end] = [ranges[0]?.start ?? keyStart, ranges.at(-1)?.end ?? keyEnd];
  return { value, keyStart, keyEnd, start, end, ...(description && { description }) };
}

function unnamedCode(syntaxName: string | undefined, offset: number): FileFault {
  const sentence =
    syntaxName === "angular"
      ? "A placeholder here lacks the attribute that names it."
      : "An inline element here holds no text of the syntax, so it is left out. Read the file with no syntax.";
  return new FileFault(sentence, offset);
}

/** XML's comments, and Angular's meanings. */
export function findComments(text: string): Comment[] {
  const visit = (node: XmlNode): Comment[] => {
    if (node instanceof XmlComment) return [{ start: node.start, text: node.content.trim() }];
    if (!(node instanceof XmlElement)) return [];
    if (labelOf(node) === "meaning" || localName(node) === "alt-trans")
      return [{ start: node.start, text: textOf(text, node).trim() }];
    return node.children.flatMap(visit);
  };
  return text.trim() === "" ? [] : (readDocument(text).root.document?.children.flatMap(visit) ?? []);
}
