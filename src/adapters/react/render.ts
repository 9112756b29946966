import {
  type ComponentType,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactNode,
} from "react";
import type { MarkupPart, MessagePart } from "../../format/types.ts";
import { foldParts, type Renderer } from "../markup/fold.ts";
import { type ByTags, isVoidElement, type PartsWith } from "../markup/tags.ts";
import {
  type Components,
  type ComponentsFor,
  type Found,
  findComponent,
  type GivenComponents,
  type Scope,
  scopeOf,
} from "./components.ts";

/** A call with far more arguments than this overflows the stack. */
const MOST_ARGUMENTS = 1000;

const RENDERER: Renderer<Scope, Found, ReactNode> = {
  find: findComponent,
  render,
  adopt: (value) => (isNode(value) ? value : undefined),
};

/**
 * Renders a message's parts, with a component for each piece of markup. Text and arguments become children, which React
 * never reads as HTML. Unknown or unbalanced markup shows its children. It works in server components too.
 *
 * @param components By name, or as a list for numbered tags such as `<0>`.
 * @example
 * renderParts(m.terms.parts(locale), { link: <a href="/terms" /> });
 */
export function renderParts<Tag extends string = string>(
  parts: PartsWith<Tag>,
  ...components: ByTags<Tag, [components: ComponentsFor<NoInfer<Tag>>], [components?: GivenComponents]>
): ReactNode;
export function renderParts(parts: readonly MessagePart[], components?: GivenComponents): ReactNode {
  return renderMessage(parts, components);
}

/** @param shared The components of a provider, which stand behind the given ones. */
export function renderMessage(
  parts: readonly MessagePart[],
  components: GivenComponents = {},
  shared?: Components,
): ReactNode {
  return fragmentOf(foldParts(parts, scopeOf(components, shared), RENDERER));
}

const fragmentOf = (nodes: ReactNode[]): ReactNode => createElement(Fragment, null, ...asArguments(nodes));

/** Children that are arguments need no keys, and so no element around each. */
function asArguments(nodes: ReactNode[]): ReactNode[] {
  return nodes.length > MOST_ARGUMENTS
    ? [nodes.map((node, key) => createElement(Fragment, { key }, node))]
    : nodes;
}

function render({ component = Fragment }: Found, { options }: MarkupPart, nodes: ReactNode[]): ReactNode {
  const isElement = isValidElement(component);
  // React throws if a void element has children.
  if (nodes.length > 0 && isVoidElement(isElement ? component.type : component))
    return fragmentOf([isElement ? component : createElement(component), ...nodes]);
  if (isElement)
    return nodes.length === 0 ? component : cloneElement(component, undefined, ...asArguments(nodes));
  const takesOptions = options && typeof component !== "string" && component !== Fragment;
  return createElement(
    component as ComponentType<{ options?: object }>,
    takesOptions ? { options } : null,
    ...asArguments(nodes),
  );
}

function isNode(value: unknown): value is ReactNode {
  if (Array.isArray(value))
    return value.every((item) => typeof item !== "object" || item === null || isNode(item));
  // Elements, portals and lazy nodes all have this mark.
  return (
    typeof value === "object" && value !== null && "$$typeof" in value && typeof value.$$typeof === "symbol"
  );
}
