import type { Path } from "../../ast/entries.ts";
import { type ChangesByStart, changesByStart } from "../by-start.ts";
import { belowHeading } from "../comments-above.ts";
import { ancestorsOf, pathKey } from "../paths.ts";
import { createPredecessorFinder } from "../ranks.ts";
import {
  applySplices,
  insertion,
  lineEnding,
  removeLines,
  type Splice,
  withoutNewFirstLine,
} from "../splice.ts";
import type { Addition, FileFormat } from "../types.ts";
import { replaceDescription, writeDescription } from "./descriptions.ts";
import { writeId, writeValue } from "./escapes.ts";
import { writeMetadata } from "./metadata.ts";
import { parseResource, type Section } from "./parse.ts";

/** A file that is being edited. */
interface Resource {
  sections: Section[];
  /** Where its last line ends. */
  end: number;
  newline: string;
  /** That of a value's continued lines. */
  indent: string;
}

/** The new entries of one section. */
interface Batch {
  sectionPath: Path;
  additions: Addition[];
}

export const editResource: FileFormat["edit"] = (given, changes, { locale, model }) => {
  const newline = lineEnding(given, model?.text);
  const text = given.trim() === "" ? `@locale ${locale}${newline}---${newline}` : given;
  const indent = valueIndentOf(text) ?? valueIndentOf(model?.text ?? "") ?? "  ";
  const { sections } = parseResource(text);
  const file: Resource = { sections, end: text.replace(/\r?\n$/, "").length, newline, indent };
  const byStart = changesByStart(changes);

  const splices: Splice[] = [];
  const descriptions: Splice[][] = [];
  for (const entry of sections.flatMap(({ entries }) => entries)) {
    const { leaf, start, afterEquals } = entry;
    const description = byStart.describe.get(leaf.start);
    if (description !== undefined)
      descriptions.push(replaceDescription(text, entry, writeDescription(description, newline)));
    const value = byStart.replace.get(leaf.start);
    if (byStart.remove.has(leaf.start)) splices.push(removeLines(text, belowHeading(text, start), leaf.end));
    else if (value !== undefined)
      splices.push({ start: afterEquals, end: leaf.end, text: writeValue(value, indent, newline) });
  }

  const ownSections = new Map(sections.map((section) => [pathKey(section.path), section]));
  const modelSections = model && changes.add.length > 0 ? parseResource(model.text).sections : [];
  const additions: Splice[][] = [];
  let newSections = "";
  for (const batch of groupBySection(changes.add, [...sections, ...modelSections])) {
    const section = ownSections.get(pathKey(batch.sectionPath));
    if (section) additions.push(addToSection(batch, section, file, byStart));
    else newSections += writeSection(batch, file);
  }
  // A new entry goes above its neighbour's new description.
  const edited = applySplices(text, [
    ...splices,
    ...additions.flat(),
    ...descriptions.flat(),
    insertion(file.end, newSections),
  ]);
  return withoutNewFirstLine(text, edited);
};

function valueIndentOf(text: string): string | undefined {
  return /=[ \t]*\r?\n([ \t]+)\S/.exec(text)?.[1];
}

/** A new entry goes in the deepest of the known sections that can hold it. */
function groupBySection(additions: Addition[], known: Section[]): Iterable<Batch> {
  const knownPaths = new Set(known.map(({ path }) => pathKey(path)));
  const batches = new Map<string, Batch>();
  for (const addition of additions) {
    const sectionPath = ancestorsOf(addition.path).findLast((path) => knownPaths.has(pathKey(path))) ?? [];
    const key = pathKey(sectionPath);
    if (!batches.has(key)) batches.set(key, { sectionPath, additions: [] });
    batches.get(key)?.additions.push(addition);
  }
  return batches.values();
}

function writeEntry(
  { path, value, description, metadata }: Addition,
  sectionPath: Path,
  { indent, newline }: Resource,
): string {
  const entry = `${writeId(path.slice(sectionPath.length))} =${writeValue(String(value), indent, newline)}`;
  return writeDescription(description, newline) + writeMetadata(metadata, newline) + entry;
}

function writeSection({ sectionPath, additions }: Batch, file: Resource): string {
  const entries = additions.map((addition) => writeEntry(addition, sectionPath, file));
  return ["", "", `[${writeId(sectionPath)}]`, ...entries].join(file.newline);
}

/** Places each entry after the one that precedes it in the source locale, or else at the section's top. */
function addToSection(
  { additions }: Batch,
  section: Section,
  file: Resource,
  changes: ChangesByStart,
): Splice[] {
  const { newline } = file;
  const kept = section.entries.filter(({ leaf }) => !changes.remove.has(leaf.start));
  const predecessorOf = createPredecessorFinder(kept, ({ leaf }) => changes.ranks.get(leaf.start));
  // A top level with no frontmatter has no head to follow, so its entries go above the first section.
  const hasHead = section.end > 0;
  const firstLine = kept[0]?.start ?? (hasHead ? undefined : file.sections[1]?.start);
  const isBareTopLevel = section.path.length === 0 && section.entries.length === 0;

  return additions.map((addition, index) => {
    const entry = writeEntry(addition, section.path, file);
    const predecessor = predecessorOf(addition.rank);
    if (predecessor) return insertion(predecessor.leaf.end, newline + entry);
    if (firstLine !== undefined) return insertion(firstLine, entry + newline);
    // An empty line sets the first entry apart from the frontmatter or a comment.
    const gap = index === 0 && isBareTopLevel ? newline : "";
    return insertion(hasHead ? section.end : file.end, gap + newline + entry);
  });
}
