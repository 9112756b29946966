/** The tree that `Parts.svelte` shows. */
import type { MessagePart } from "../../format/types.ts";
import { foldParts, type Renderer } from "../markup/fold.ts";
import { findTag, isVoidElement } from "../markup/tags.ts";

/** An element's name, or a snippet. */
type Tag = string | ((...args: never[]) => unknown);

interface Branch {
  tag: Tag;
  isVoid: boolean;
  options: Record<string, unknown>;
  children: (string | Branch)[];
}

type Tags = Readonly<Record<string, Tag>>;

const RENDERER: Renderer<Tags, Tag, Branch> = {
  find: (name, tags) => findTag(tags, name),
  render: (tag, { options = {} }, children) => ({ tag, isVoid: isVoidElement(tag), options, children }),
};

export const nodesOfParts = (parts: readonly MessagePart[], tags: Tags): (string | Branch)[] =>
  foldParts(parts, tags, RENDERER);
