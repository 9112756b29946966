import { ProviderError } from "../errors.ts";
import { isSameLocale } from "../same-locale.ts";
import { createTimeLimit, timeLimitMsOf } from "../time-limit.ts";
import type { Provider } from "../types.ts";
import { readLines, writeLines } from "./lines.ts";
import { runProgram } from "./run.ts";

/** For each target locale, a program and its arguments. */
type Programs = Readonly<Record<string, readonly string[]>>;

/**
 * Pipes segments through a local program, with no shell. It reads a line of `<p>…</p>` for each, and writes one.
 *
 * @param options `timeout` is the seconds that a program may take over a batch. The default is 120.
 * @example
 * command({ es: ["apertium", "-u", "-f", "html-noent", "eng-spa"] });
 */
export function command(programs: Programs, options: { timeout?: number } = {}): Provider {
  return createCommand(programs, timeLimitMsOf(options.timeout));
}

export function createCommand(programs: Programs, timeLimitMs: number, cwd?: string): Provider {
  const byLocale = new Map(Object.entries(programs));
  for (const [locale, words] of byLocale) {
    if (!Array.isArray(words) || !words[0] || words.some((word) => typeof word !== "string"))
      throw new TypeError(`The command for "${locale}" must be a list: a program, and then its arguments.`);
  }
  const timeLimit = createTimeLimit(timeLimitMs);
  const locales = [...byLocale.keys()].sort();

  return {
    name: `command ${JSON.stringify(programs, locales)}`,
    async translate(segments, { to, signal }) {
      const words =
        byLocale.get(to) ?? byLocale.get(locales.find((locale) => isSameLocale(locale, to)) ?? to);
      if (!words) {
        const known = locales.join(", ") || "no locale";
        throw new ProviderError(`There is no program for ${to}. The command names ${known}.`, "locale");
      }
      if (segments.length === 0) return [];
      const output = await runProgram(words, { input: writeLines(segments), timeLimit, signal, cwd });
      timeLimit.noteAnswer();
      return readLines(output, segments, words[0] ?? "");
    },
  };
}
