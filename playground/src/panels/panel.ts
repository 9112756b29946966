import type { Range } from "../../../src/ast/nodes.ts";
import { copy, element } from "../dom.ts";
import type { Reading } from "../reading.ts";
import type { State } from "../state.ts";

/** What a view may ask of the page. */
export interface Page {
  change(state: Partial<State>): void;
  setArguments(texts: [name: string, text: string][]): void;
  /** Marks a stretch of the message. */
  point(range: Range | undefined): void;
}

export type Panel = (reading: Reading, page: Page) => HTMLElement;

/** Code under a heading, with a button that copies it. */
export function snippet(title: string, code: string, buttons: HTMLElement[] = []): HTMLElement {
  const copier = element(
    "button",
    { type: "button", ariaLabel: `Copy ${title}`, onclick: () => copy(code) },
    ["Copy"],
  );
  return element("div", { className: "snippet" }, [
    element("div", { className: "snippet-bar" }, [element("h3", {}, [title]), ...buttons, copier]),
    element("pre", {}, [code]),
  ]);
}
