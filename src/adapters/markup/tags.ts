/** What the renderers know of tags' names, at run time and in types. */
import type { MessagePart } from "../../format/types.ts";

const VOID_ELEMENTS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ "area base br col embed hr img input link meta source track wbr".split(" "),
);

/** Such an element can have no children, so they follow it. */
export const isVoidElement = (name: unknown): boolean => VOID_ELEMENTS.has(name as string);

/**
 * A translation names the tag, and must not reach what every object inherits. A line break shows though the caller
 * names none, or else words would run together.
 */
export function findTag<Tag>(given: Readonly<Record<string, Tag>>, name: string): Tag | "br" | undefined {
  return (Object.hasOwn(given, name) && given[name]) || (name === "br" ? name : undefined);
}

/** Any list of parts. One from a typed message tells its tags. */
export type PartsWith<Tag extends string> = readonly MessagePart[] & { readonly "~tags"?: Tag };

/** `Known` where a message's tags are known, and `Loose` where they are not, or where it has none. */
export type ByTags<Tag extends string, Known, Loose> = string extends Tag
  ? Loose
  : [Tag] extends [never]
    ? Loose
    : Known;

/** The last parameter of a renderer, with a value for each tag. */
export type TagsParameter<Tag extends string, Value> = ByTags<
  Tag,
  [tags: { readonly [Name in Tag]: Value }],
  [tags?: Readonly<Record<string, Value>>]
>;
