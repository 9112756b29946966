import { byId, element } from "./dom.ts";
import { code } from "./panels/code.ts";
import type { Panel } from "./panels/panel.ts";
import { syntaxes } from "./panels/syntaxes.ts";
import { tree } from "./panels/tree.ts";
import { variants } from "./panels/variants.ts";

const PANELS: [title: string, panel: Panel][] = [
  ["Variants", variants],
  ["Tree", tree],
  ["Other syntaxes", syntaxes],
  ["Code", code],
];

/** Calls `onChoose` at once, with the first panel. */
export function createTabs(onChoose: (panel: Panel) => void): void {
  const tabs = PANELS.map(([title], index) =>
    element("button", { id: `tab-${index}`, type: "button", role: "tab", onclick: () => choose(index) }, [
      title,
    ]),
  );
  const choose = (chosen: number): void => {
    for (const [index, tab] of tabs.entries())
      Object.assign(tab, { ariaSelected: `${index === chosen}`, tabIndex: index === chosen ? 0 : -1 });
    byId("panel").setAttribute("aria-labelledby", `tab-${chosen}`);
    onChoose(PANELS[chosen]?.[1] ?? variants);
  };
  // It scrolls, so the keyboard has to reach it.
  byId("panel").tabIndex = 0;
  byId("tabs").append(...tabs);
  byId("tabs").onkeydown = ({ key, target }) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    const next = step && tabs.at((tabs.indexOf(target as HTMLButtonElement) + step) % tabs.length);
    if (!next) return;
    next.focus();
    next.click();
  };
  choose(0);
}
