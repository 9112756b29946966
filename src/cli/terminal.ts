import { styleText } from "node:util";
import { shortened } from "../meaning/wording.ts";
import { printable } from "../tools/check/code-frame.ts";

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

export function shortId(id: string): string {
  return printable(shortened(id));
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
