/** Gives the component its types. It ships as source, since only the app's own Svelte can compile it. */
/// <reference types="svelte" />
import type { ComponentConstructorOptions, Snippet, SvelteComponent } from "svelte";
import type { ByTags, PartsWith } from "../markup/tags.ts";
import Component from "./Parts.svelte";

/** What a tag renders as: an element's name, or a snippet that gets the tag's content and the markup's options. */
export type TagSnippet = string | Snippet<[children: Snippet, options: Record<string, unknown>]>;

/** Props of `Parts`: a message's parts, and one for each of its tags. */
export type PartsProps<Tag extends string = string> = { parts: PartsWith<Tag> } & ByTags<
  NoInfer<Tag>,
  { [Name in NoInfer<Tag>]: TagSnippet },
  { [name: string]: TagSnippet | PartsWith<string> | undefined }
>;

/** Svelte's tools read a generic component as a class, and Svelte calls it as a function. */
interface PartsComponent {
  new <Tag extends string = string>(
    options: ComponentConstructorOptions<PartsProps<Tag>>,
  ): SvelteComponent<PartsProps<Tag>>;
  <Tag extends string = string>(internals: unknown, props: PartsProps<Tag>): object;
}

/**
 * Renders a message's parts, with a snippet for each tag. Text and arguments become text nodes. Unknown or unbalanced
 * markup shows its children.
 *
 * @example
 * <Parts parts={m.terms.parts(locale)} b="strong">
 *   {#snippet link(children)}<a href="/terms">{@render children()}</a>{/snippet}
 * </Parts>
 */
export const Parts = Component as unknown as PartsComponent;
