import { cellTooLong, createTally, MAX_CELL_LENGTH } from "../limits.ts";
import type { Archive } from "./archive.ts";
import { unescapeText } from "./escapes.ts";
import { visitPart } from "./xml.ts";

/** Joins the runs of a rich text. It leaves out `rPh`, the readings that Japanese Excel adds. */
export interface TextCollector {
  open(name: string): void;
  text(text: string): void;
  close(name: string): void;
  /** Gives the text so far, and starts anew. */
  take(): string;
}

/** `holders` names the elements whose content counts. */
export function createTextCollector(holders: string[]): TextCollector {
  let collected = "";
  let run: string | undefined;
  let isInReading = false;
  return {
    open(name) {
      if (name === "rPh") isInReading = true;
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
      const text = collected;
      collected = "";
      return text;
    },
  };
}

export async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const tally = createTally();
  const collector = createTextCollector(["t"]);
  await visitPart(archive, path, {
    open: collector.open,
    text: collector.text,
    close(name) {
      if (name !== "si") return collector.close(name);
      const text = collector.take();
      tally.addCell(text);
      strings.push(text);
    },
  });
  return strings;
}
