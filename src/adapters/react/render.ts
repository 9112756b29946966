import {
  type ComponentType,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactNode,
} from "react";
import { MAX_NESTING } from "../../ast/limits.ts";
import type { MarkupPart, MessagePart } from "../../format/types.ts";
import {
  type Component,
  type Components,
  findComponent,
  type GivenComponents,
  numberOf,
  type Scope,
  scopeInside,
  scopeOf,
} from "./components.ts";

const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

interface Frame {
  markup?: MarkupPart;
  component?: Component;
  scope: Scope;
  children: ReactNode[];
}

/**
 * Renders a message's parts, with a component for each piece of markup. Text and arguments become children, which React
 * never reads as HTML. Unknown or unbalanced markup shows its children. It works in server components too.
 *
 * @param components By name, or as a list for numbered tags such as `<0>`.
 * @example
 * renderParts(m.terms.parts(locale), { link: <a href="/terms" /> });
 */
export function renderParts(parts: readonly MessagePart[], components?: GivenComponents): ReactNode {
  return renderMessage(parts, components);
}

/** @param shared The components of a provider, which stand behind the given ones. */
export function renderMessage(
  parts: readonly MessagePart[],
  components: GivenComponents = {},
  shared?: Components,
): ReactNode {
  const stack: Frame[] = [{ scope: scopeOf(components, shared), children: [] }];
  const add = (node: ReactNode): void => {
    const { children } = stack.at(-1) as Frame;
    if (typeof node !== "string") children.push(createElement(Fragment, { key: children.length }, node));
    else if (typeof children.at(-1) === "string") children.push(children.pop() + node);
    else children.push(node);
  };
  const unwind = (depth: number): void => {
    while (stack.length > depth) for (const child of stack.pop()?.children ?? []) add(child);
  };

  const open = (markup: MarkupPart): void => {
    const { scope } = stack.at(-1) as Frame;
    const component = findComponent(markup.name, scope);
    // A number may mean something else further out, so even an unknown one must keep its closing tag to itself.
    const needsFrame = component !== undefined || numberOf(markup.name) !== undefined;
    if (markup.kind === "standalone") {
      if (component) add(render(component, markup, []));
    } else if (needsFrame && stack.length <= MAX_NESTING)
      stack.push({ markup, component, scope: scopeInside(component, scope), children: [] });
  };
  const close = ({ name }: MarkupPart): void => {
    const depth = stack.findLastIndex(({ markup }) => markup?.name === name);
    if (depth < 0) return;
    unwind(depth + 1);
    const { markup, component, children } = stack.pop() as Required<Frame>;
    if (component) add(render(component, markup, children));
    else children.forEach(add);
  };

  for (const part of parts) {
    if (part.type !== "markup") add(contentOf(part));
    else if (part.kind === "close") close(part);
    else open(part);
  }
  unwind(1);
  return createElement(Fragment, null, stack[0]?.children);
}

function render(component: Component, { options }: MarkupPart, list: ReactNode[]): ReactNode {
  const children = list.length > 1 ? [list] : list;
  const tag = isValidElement(component) ? component.type : component;
  // React throws if a void element has children.
  const isVoid = typeof tag === "string" && VOID_TAG.test(tag);
  const inside = isVoid ? [] : children;
  const element = isValidElement(component)
    ? cloneElement(component, undefined, ...inside)
    : createElement(
        component as ComponentType<{ options?: object }>,
        typeof component === "string" || !options ? null : { options },
        ...inside,
      );
  return isVoid ? createElement(Fragment, null, element, ...children) : element;
}

function contentOf(part: Exclude<MessagePart, MarkupPart>): ReactNode {
  if (part.type === "fallback") return `{${part.source}}`;
  if ("parts" in part && part.parts) {
    // V8 has a narrow space in a time's parts and a plain one in its string. Engines differ, which would break hydration.
    const text = part.parts.map(({ value }) => value).join("");
    return part.type === "datetime" ? text.replaceAll("\u202f", " ") : text;
  }
  return isNode(part.value) ? part.value : String(part.value);
}

function isNode(value: unknown): value is ReactNode {
  if (Array.isArray(value))
    return value.every((item) => typeof item !== "object" || item === null || isNode(item));
  // Elements, portals and lazy nodes all have this mark.
  return (
    typeof value === "object" && value !== null && "$$typeof" in value && typeof value.$$typeof === "symbol"
  );
}
