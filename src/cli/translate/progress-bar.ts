import { printable } from "../../tools/check/code-frame.ts";
import type { TranslationProgress } from "../../tools/translate/machine/drafts.ts";
import { count, hasProgress, progress, stderr } from "../terminal.ts";

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const LINE_MS = 5000;

/** A bar on a terminal. Elsewhere, as in a log, a line now and then. */
export function createProgressBar(locale: string): (state: TranslationProgress) => void {
  const interval = hasProgress() ? REDRAW_MS : LINE_MS;
  let last = Number.NEGATIVE_INFINITY;
  return ({ done, total }) => {
    if (total === 0 || (done < total && performance.now() - last < interval)) return;
    last = performance.now();
    const figures = `${done.toLocaleString("en")}/${count(total, "segment")}`;
    const filled = Math.floor((BAR_WIDTH * done) / total);
    if (!hasProgress()) stderr.print(`${printable(locale)}: ${figures}`);
    else progress(`${printable(locale)}  ${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)}  ${figures}`);
  };
}
