/** Which entries may change places with each other. None leaves its heading, or comes under another's. */
import { belowHeading } from "../../../files/comments-above.ts";
import type { Block } from "../../../files/types.ts";

/** Entries with no blank line, heading or fixed entry between them. */
interface Paragraph {
  blocks: Block[];
  hasHeading: boolean;
  /** Whether only a blank line parts it from the one before. */
  continues: boolean;
}

const SEPARATOR = /^[\s,]*$/;
const BLANK_LINE = /\n[ \t\r]*\n/;

export function runsOf(text: string, blocks: readonly Block[]): Block[][] {
  const paragraphs = paragraphsOf(text, blocks);
  // A comment at the very top is no sign of groups, since no blank line sets it off.
  const hasPlainHeadings = paragraphs.slice(1).some(opensWithComment);
  const runs: Block[][] = [];
  let isOpen = false;
  for (const paragraph of paragraphs) {
    const { blocks, hasHeading, continues } = paragraph;
    // The comment may be about the first entry or about all. With both at the top, it stays true either way.
    const isPinned = hasPlainHeadings && opensWithComment(paragraph);
    const isGroup = isPinned || (hasHeading && blocks.length > 1);
    if (isGroup || !continues || !isOpen) runs.push([]);
    for (const [index, block] of blocks.entries()) {
      if (isPinned && index === 1) runs.push([]);
      runs.at(-1)?.push(block);
    }
    isOpen = !isGroup;
  }
  return runs;
}

function opensWithComment({ blocks, hasHeading }: Paragraph): boolean {
  return !hasHeading && blocks[0]?.hasLooseComment === true && blocks.some((one) => !one.hasLooseComment);
}

function paragraphsOf(text: string, blocks: readonly Block[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let previous: Block | undefined;
  for (const given of blocks) {
    const block = { ...given, start: belowHeading(text, given.start) };
    const gap = previous && text.slice((previous.trailing ?? previous).end, block.start);
    const continues = gap !== undefined && SEPARATOR.test(gap) && !block.isFixed && !previous?.isFixed;
    if (continues && !BLANK_LINE.test(gap)) paragraphs.at(-1)?.blocks.push(block);
    else paragraphs.push({ blocks: [block], hasHeading: block.start > given.start, continues });
    previous = block;
  }
  return paragraphs;
}
