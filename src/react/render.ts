import {
  type ComponentType,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type JSX,
  type ReactElement,
  type ReactNode,
} from "react";
import { MAX_NESTING } from "../ast/limits.ts";
import type { MarkupPart, MessagePart } from "../format/types.ts";

/**
 * What each markup name renders as: a tag name, an element whose children are replaced, or a component. Only a
 * component gets the markup's options, and only as the one prop `options`, so a translator cannot set any other.
 */
export type Components = Readonly<
  Record<
    string,
    | keyof JSX.IntrinsicElements
    | ReactElement
    | ComponentType<{ children?: ReactNode; options?: Record<string, unknown> }>
  >
>;

const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

interface Frame {
  markup?: MarkupPart;
  children: ReactNode[];
}

/** Text and arguments become children, which React never reads as HTML. Unknown or unbalanced markup shows its children. */
export function renderParts(parts: MessagePart[], components: Components = {}): ReactNode {
  const stack: Frame[] = [{ children: [] }];
  const add = (node: ReactNode): void => {
    const { children } = stack.at(-1) as Frame;
    if (typeof node !== "string") children.push(createElement(Fragment, { key: children.length }, node));
    else if (typeof children.at(-1) === "string") children.push(children.pop() + node);
    else children.push(node);
  };
  const unwind = (depth: number): void => {
    while (stack.length > depth) for (const child of stack.pop()?.children ?? []) add(child);
  };

  for (const part of parts) {
    if (part.type !== "markup") add(contentOf(part));
    else if (!Object.hasOwn(components, part.name)) continue;
    else if (part.kind === "standalone") add(render(components, part, []));
    else if (part.kind === "open") {
      if (stack.length <= MAX_NESTING) stack.push({ markup: part, children: [] });
    } else {
      const depth = stack.findLastIndex(({ markup }) => markup?.name === part.name);
      if (depth < 0) continue;
      unwind(depth + 1);
      const { markup, children } = stack.pop() as Required<Frame>;
      add(render(components, markup, children));
    }
  }
  unwind(1);
  return createElement(Fragment, null, stack[0]?.children);
}

function render(components: Components, { name, options }: MarkupPart, list: ReactNode[]): ReactNode {
  const component = components[name];
  const children = list.length > 1 ? [list] : list;
  if (!component) return list;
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
