import { styleText } from "node:util";
import { shortened } from "../tools/check/finding.ts";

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

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fb\u30fc\uff01-\uff60]/u;

/** How many columns a terminal gives a text. */
export function widthOf(text: string): number {
  return Array.from(text, (char): number =>
    /[\p{Mn}\p{Cf}]/u.test(char) ? 0 : WIDE.test(char) ? 2 : 1,
  ).reduce((a, b) => a + b, 0);
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
