import { cellTooLong, createTally, MAX_CELL_LENGTH } from "../limits.ts";
import type { Cell } from "../types.ts";
import type { Archive } from "./archive.ts";
import { unescapeText } from "./escapes.ts";
import { type Attributes, type Visitor, visitPart } from "./xml.ts";

/** Joins the runs of a rich text. It leaves out `rPh`, the readings that Japanese Excel adds. */
interface TextCollector extends Required<Visitor> {
  /** Gives the text so far, and starts anew. */
  take(): Cell;
}

/** A reviewer strikes words out to be rid of them, or to keep them in sight. */
export const STRUCK = "The cell has text that is struck through. Delete that text, or take the line off it.";

export const isStrike = (name: string, attributes: () => Attributes): boolean =>
  name === "strike" && !["0", "false"].includes(attributes().val ?? "");

/** `holders` names the elements whose content counts. */
export function createTextCollector(holders: string[]): TextCollector {
  let collected = "";
  let run: string | undefined;
  let isInReading = false;
  let isStruck = false;
  return {
    open(name, attributes) {
      if (name === "rPh") isInReading = true;
      else if (isStrike(name, attributes)) isStruck = true;
      else if (!isInReading && holders.includes(name)) run = "";
    },
    text(text) {
      if (run === undefined) return;
      run += text;
    },
    close(name) {
      if (name === "rPh") isInReading = false;
      if (run === undefined) return;
      collected += unescapeText(run);
      run = undefined;
      if (collected.length > MAX_CELL_LENGTH) throw cellTooLong();
    },
    take() {
      const cell: Cell = { text: collected, storedAs: "text" };
      if (isStruck) cell.fault = STRUCK;
      collected = "";
      isStruck = false;
      return cell;
    },
  };
}

/** All cells that have a string share its one object. */
export async function readSharedStrings(archive: Archive, path: string): Promise<Cell[]> {
  const strings: Cell[] = [];
  const tally = createTally();
  const collector = createTextCollector(["t"]);
  await visitPart(archive, path, {
    open: collector.open,
    text: collector.text,
    close(name) {
      if (name !== "si") return collector.close(name);
      const cell = collector.take();
      tally.addCell(cell.text);
      strings.push(cell);
    },
  });
  return strings;
}
