import { createRequire } from "node:module";
import { styleText } from "node:util";
import { shortened } from "../meaning/wording.ts";

type Style = "red" | "yellow" | "green" | "dim" | "bold";

export interface Output {
  print(text?: string): void;
  /** Colours text, on a terminal only. */
  paint(style: Style, text: string): string;
}

let showsProgress = false;

export function hasProgress(): boolean {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}

/** Shows what is going on, on a terminal only, until the next output. */
export function progress(text: string): void {
  if (!hasProgress() || (text === "" && !showsProgress)) return;
  process.stderr.write(`\r\x1b[K${text}`);
  showsProgress = text !== "";
}

function createOutput(stream: NodeJS.WriteStream): Output {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return {
    print(text = "") {
      progress("");
      stream.write(`${text}\n`);
    },
    paint: (style, text) => (hasColour ? styleText(style, text, { stream }) : text),
  };
}

export const stdout = createOutput(process.stdout);
export const stderr = createOutput(process.stderr);

/** Says something beside the result. */
export function note(text: string): void {
  stderr.print(`${stderr.paint("yellow", "note")}: ${printable(text)}`);
}

/** Text from a catalog, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

export function shortId(id: string): string {
  return printable(shortened(id));
}

/** How many columns a terminal gives a text. The library takes a while to load, and most texts do not need it. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const library: typeof import("string-width") = createRequire(import.meta.url)("string-width");
  return library.default(text);
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
