import { type Component, cloneVNode, Fragment, h, isVNode, type VNode } from "vue";
import type { MarkupPart, MessagePart } from "../../format/types.ts";
import { foldParts, type Renderer } from "../markup/fold.ts";
import { findTag, isVoidElement, type PartsWith, type TagsParameter } from "../markup/tags.ts";

/**
 * What a tag renders as: an element's name, a node whose children are replaced, or a component with a default slot. Only
 * a component gets the markup's options, and only as the one prop `options`, so a translator cannot set any other.
 */
export type TagComponent = string | VNode | Component;

type Components = Readonly<Record<string, TagComponent>>;

const RENDERER: Renderer<Components, TagComponent, VNode> = {
  find: (name, components) => findTag(components, name),
  render,
  adopt(value) {
    // A message may show an argument twice, and a node can be in only one place.
    if (isVNode(value)) return cloneVNode(value);
    return Array.isArray(value) && value.some(isVNode) ? h(Fragment, [...value]) : undefined;
  },
};

/**
 * Renders a message's parts as one fragment, for `<component :is>` or a render function. Text and arguments become text
 * nodes. Unknown or unbalanced markup shows its children.
 *
 * @example
 * renderParts(m.terms.parts(locale.value), { b: "strong", link: h(RouterLink, { to: "/terms" }) });
 */
export function renderParts<Tag extends string = string>(
  parts: PartsWith<Tag>,
  ...components: TagsParameter<NoInfer<Tag>, TagComponent>
): VNode;
export function renderParts(parts: readonly MessagePart[], components: Components = {}): VNode {
  return h(Fragment, foldParts(parts, components, RENDERER));
}

function render(given: TagComponent, { options }: MarkupPart, children: (string | VNode)[]): VNode {
  if (isVNode(given) && children.length === 0) return cloneVNode(given);
  const type = isVNode(given) ? given.type : given;
  const props = isVNode(given) ? given.props : options && typeof type !== "string" ? { options } : null;
  if (isVoidElement(type)) return h(Fragment, [h(type as string, props), ...children]);
  if (typeof type === "string" || type === Fragment) return h(type as string, props, children);
  // A node's other slots stay. With no children, a slot shows its fallback.
  const slots = isVNode(given) && isSlots(given.children) ? given.children : null;
  return h(type as Component, props, {
    ...slots,
    ...(children.length > 0 && { default: () => [...children] }),
  });
}

const isSlots = (children: unknown): children is object =>
  typeof children === "object" && !Array.isArray(children);
