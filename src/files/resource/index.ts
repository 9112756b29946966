/** `.mf2` files, in the draft message resource syntax. */
import type { Path } from "../../ast/entries.ts";
import { countAtMost } from "../position.ts";
import { applySplices, lineEnding, removeLines, type Splice, withoutNewFirstLine } from "../splice.ts";
import type { FileFormat } from "../types.ts";
import { writeId, writeValue } from "./escapes.ts";
import { parseResource, type Section } from "./parse.ts";

const ignore = (): void => {};
const keyOf = (path: Path): string => JSON.stringify(path.map(String));

export const resource: FileFormat = {
  isTree: false,
  read: (text, _locale, report) =>
    parseResource(text, report).flatMap(({ entries }) => entries.map(({ leaf }) => leaf)),

  edit(given, locale, { replace, remove, add, ranks }, model) {
    const newline = lineEnding(given, model?.text);
    const text = given.trim() === "" ? `@locale ${locale}${newline}---${newline}` : given;
    const indent =
      [text, model?.text].map((sample) => /=[ \t]*\r?\n([ \t]+)\S/.exec(sample ?? "")?.[1]).find(Boolean) ??
      "  ";
    const sections = parseResource(text, ignore);
    const splices: Splice[] = [];
    const byStart = <T>(entries: Iterable<readonly [{ start: number }, T]>) =>
      new Map(Array.from(entries, ([{ start }, value]) => [start, value]));
    const [replacements, removals, rankAt] = [byStart(replace), byStart(remove.entries()), byStart(ranks)];

    for (const { leaf, start, afterEquals } of sections.flatMap(({ entries }) => entries)) {
      const value = replacements.get(leaf.start);
      if (removals.has(leaf.start)) splices.push(removeLines(text, start, leaf.end));
      else if (value !== undefined) splices.push([afterEquals, leaf.end, writeValue(value, indent, newline)]);
    }

    // A new entry goes in the deepest section that can hold it: one of this file's, or else one of the model's.
    const own = new Map(sections.map((section) => [keyOf(section.path), section]));
    const modelled = new Set(model ? parseResource(model.text, ignore).map(({ path }) => keyOf(path)) : []);
    const newSections = new Map<string, string>();
    const placers = new Map<Section, (rank: number, entry: string) => Splice>();
    for (const { path, value, rank } of add) {
      let depth = path.length - 1;
      while (depth > 0 && !own.has(keyOf(path.slice(0, depth))) && !modelled.has(keyOf(path.slice(0, depth))))
        depth--;
      const key = keyOf(path.slice(0, depth));
      const entry = `${writeId(path.slice(depth))} =${writeValue(`${value}`, indent, newline)}`;
      const section = own.get(key);
      if (!section) {
        newSections.set(
          key,
          (newSections.get(key) ?? `${newline}${newline}[${writeId(path.slice(0, depth))}]`) +
            newline +
            entry,
        );
        continue;
      }
      if (!placers.has(section))
        placers.set(
          section,
          createPlacer(section, rankAt, removals, newline, sections[1]?.start ?? text.length, text),
        );
      splices.push(placers.get(section)?.(rank, entry) as Splice);
    }
    const end = text.replace(/(\r?\n)$/, "").length;
    splices.push([end, end, [...newSections.values()].join("")]);
    return withoutNewFirstLine(text, applySplices(text, splices));
  },
};

/** Places entries in a section, each after the one that precedes it in the source locale. */
function createPlacer(
  section: Section,
  rankAt: Map<number, number>,
  removals: Map<number, unknown>,
  newline: string,
  firstSectionStart: number,
  text: string,
): (rank: number, entry: string) => Splice {
  const kept = section.entries.filter(({ leaf }) => !removals.has(leaf.start));
  const ranked = kept
    .flatMap(({ leaf }) =>
      rankAt.has(leaf.start) ? [{ end: leaf.end, rank: rankAt.get(leaf.start) as number }] : [],
    )
    .sort((a, b) => a.rank - b.rank);
  const sortedRanks = ranked.map(({ rank }) => rank);
  let isFirst = true;
  return (rank, entry) => {
    const after = ranked[countAtMost(sortedRanks, rank) - 1]?.end;
    if (after !== undefined) return [after, after, newline + entry];
    const before =
      kept[0]?.start ??
      (section.end === 0 && firstSectionStart < text.length ? firstSectionStart : undefined);
    if (before !== undefined) return [before, before, entry + newline];
    const at = section.end || text.replace(/\r?\n$/, "").length;
    // An empty line sets the first entry apart from the frontmatter or a comment.
    const gap = isFirst && section.path.length === 0 && section.entries.length === 0 ? newline : "";
    isFirst = false;
    return [at, at, gap + newline + entry];
  };
}
