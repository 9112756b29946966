/** Pairs the tags among a message's parts, for every renderer. Unknown or unbalanced markup gives only its content. */
import { MAX_NESTING } from "../../ast/limits.ts";
import type { MarkupPart, MessagePart } from "../../format/types.ts";

/** What differs between frameworks. `Given` is what the caller gave for all tags, and `Tag` for one. */
export interface Renderer<Given, Tag, Node> {
  /** What a name stands for, inside the tag `outer`. */
  find(name: string, given: Given, outer: Tag | undefined): Tag | undefined;
  render(tag: Tag, markup: MarkupPart, children: (string | Node)[]): Node;
  /** The node for an argument that is an element. Any other object shows as text. */
  adopt?(value: unknown): Node | undefined;
}

/** A tag that waits for its partner. */
interface Opened<Tag, Node> {
  markup: MarkupPart;
  tag: Tag;
  /** The nodes before it, in the tag around it. */
  siblings: (string | Node)[];
}

/** Gives the nodes at the top. A string among them, or among children, is text and never HTML. */
export function foldParts<Given, Tag, Node>(
  parts: readonly MessagePart[],
  given: Given,
  renderer: Renderer<Given, Tag, Node>,
): (string | Node)[] {
  if (!Array.isArray(parts as unknown))
    throw new TypeError("Expected a message's parts, as from m.id.parts, t.parts or formatToParts.");
  const opened: Opened<Tag, Node>[] = [];
  let nodes: (string | Node)[] = [];
  for (const part of parts) {
    if (part.type !== "markup") {
      append(nodes, (part.type === "unknown" && renderer.adopt?.(part.value)) || textOfPart(part));
    } else if (part.kind === "close") {
      let depth = opened.length - 1;
      while (depth >= 0 && opened[depth]?.markup.name !== part.name) depth--;
      if (depth < 0) continue;
      const children = dropUnclosed(opened, depth + 1, nodes);
      const { tag, markup, siblings } = opened.pop() as Opened<Tag, Node>;
      nodes = siblings;
      nodes.push(renderer.render(tag, markup, children));
    } else {
      const tag = renderer.find(part.name, given, opened.at(-1)?.tag);
      if (tag === undefined) continue;
      // A line break needs no partner, as in a string.
      if (part.kind === "standalone" || part.name === "br") nodes.push(renderer.render(tag, part, []));
      else if (opened.length < MAX_NESTING) {
        opened.push({ markup: part, tag, siblings: nodes });
        nodes = [];
      }
    }
  }
  return dropUnclosed(opened, 0, nodes);
}

function append<Node>(nodes: (string | Node)[], node: string | Node): void {
  const last = nodes.length - 1;
  if (typeof node === "string" && last >= 0 && typeof nodes[last] === "string") nodes[last] += node;
  else nodes.push(node);
}

/** Leaves `depth` tags open, and gives the nodes of the innermost. The content of the others stays, with no tag. */
function dropUnclosed<Tag, Node>(
  opened: Opened<Tag, Node>[],
  depth: number,
  innermost: (string | Node)[],
): (string | Node)[] {
  let nodes = innermost;
  while (opened.length > depth) {
    const { siblings } = opened.pop() as Opened<Tag, Node>;
    for (const node of nodes) append(siblings, node);
    nodes = siblings;
  }
  return nodes;
}

function textOfPart(part: Exclude<MessagePart, MarkupPart>): string {
  if (part.type === "text") return part.value;
  if (part.type === "fallback") return `{${part.source}}`;
  if (part.type === "bidiIsolation" || !part.parts) return String(part.value);
  let text = "";
  for (const { value } of part.parts) text += value;
  // V8 has a narrow space in a time's parts and a plain one in its string. Engines differ, which would break hydration.
  return part.type === "datetime" ? text.replaceAll("\u202f", " ") : text;
}
