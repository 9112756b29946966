/** The AST as nested lists. Pointing at a node marks its source, and `pointInTree` does the reverse. */
import type { Range } from "../../../src/ast/nodes.ts";
import { isObject } from "../../../src/ast/walk.ts";
import { element } from "../dom.ts";
import type { Page, Panel } from "./panel.ts";

/** Only nodes have a type. These are the names of the other things that lists hold. */
const NAMES_BY_FIELD: Record<string, string> = {
  variants: "variant",
  options: "option",
  attributes: "attribute",
};

const ranges = new WeakMap<Element, Range>();

export const tree: Panel = ({ message }, page) => {
  const list = element("ul", { className: "tree", onkeydown: moveFocus }, childrenOf(message, page));
  // The arrow keys go from node to node, so the Tab key has one stop here.
  list.querySelector("button")?.setAttribute("tabindex", "0");
  return list;
};

function childrenOf(parent: object, page: Page): HTMLElement[] {
  return Object.entries(parent).flatMap(([field, value]) => {
    if (field === "range" || !isObject(value)) return [];
    if (!Array.isArray(value)) return itemOf(value, field, page, `${field} `);
    const items = value.map((child) => itemOf(child, field, page));
    return items.length === 0 ? [] : element("li", {}, [fieldName(field), element("ul", {}, items)]);
  });
}

const fieldName = (name: string): HTMLElement => element("span", { className: "field" }, [name]);

function itemOf(node: Record<string, unknown>, field: string, page: Page, label = ""): HTMLElement {
  const range = node.range as Range | undefined;
  const { type = NAMES_BY_FIELD[field], ...fields } = node;
  const values = Object.entries(fields)
    .filter(([, value]) => !isObject(value) && value !== undefined)
    .flatMap(([name, value]) => [
      fieldName(` ${name} `),
      element("bdi", { className: "token-literal" }, [JSON.stringify(value)]),
    ]);
  const [point, leave] = [() => page.point(range), () => page.point(undefined)];
  const button = element(
    "button",
    {
      type: "button",
      className: "node",
      tabIndex: -1,
      onmouseenter: point,
      onfocus: point,
      onmouseleave: leave,
      onblur: leave,
    },
    [label !== "" && fieldName(label), element("b", {}, [`${type}`]), ...values],
  );
  if (range) ranges.set(button, range);
  const children = childrenOf(node, page);
  return element("li", {}, [button, children.length > 0 && element("ul", {}, children)]);
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll("button")];
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

/** Marks the smallest node that holds an offset of the source. */
export function pointInTree(panel: HTMLElement, offset: number | undefined): void {
  panel.querySelector(".pointed")?.classList.remove("pointed");
  let best: { button: HTMLElement; size: number } | undefined;
  for (const button of offset === undefined ? [] : panel.querySelectorAll<HTMLElement>(".tree button")) {
    const [start, end] = ranges.get(button) ?? [0, 0];
    const holdsIt = start <= Number(offset) && Number(offset) < end;
    if (holdsIt && (!best || end - start <= best.size)) best = { button, size: end - start };
  }
  if (!best) return;
  best.button.classList.add("pointed");
  // Only the panel scrolls. On a phone, scrolling the page would take the editor away.
  const [own, frame] = [best.button.getBoundingClientRect(), panel.getBoundingClientRect()];
  if (own.top < frame.top || own.bottom > frame.bottom)
    panel.scrollTop += own.top - frame.top - frame.height / 2;
}
