/** Reads some of a layout's files, to see what they hold. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { idOf } from "../../ast/entries.ts";
import { decode } from "../../files/encoding.ts";
import { formatOf } from "../../files/formats.ts";
import type { Imported } from "../../files/types.ts";
import type { SampledFile } from "../../libraries/signs.ts";
import type { LocaleFile } from "./series.ts";
import { sizeOf } from "./walk.ts";

export interface Sample extends SampledFile {
  size: number;
  /** If it is the source, the locale that it says that is. */
  declaredSourceLocale?: string;
  imports?: Imported[];
  exportName?: string;
  /** Whether it cites lines of code in another language, as an extractor does for each message. */
  isFromOtherCode?: boolean;
}

const EMBEDDED = { source: "embedded-source", translation: "translation" } as const;

const OTHER_CODE = /\.(py|php|rb|go|rs|c|cpp|cs|java|kt|ex):\d/;

const MOST_FILES = 60;
/** No further file is read past this many bytes. */
const MOST_BYTES = 500_000;

type Side = "source" | "translation";

/** @param wanted Which text to take from a file that has both. */
export async function sampleFiles(
  root: string,
  files: readonly LocaleFile[],
  wanted: Side = "source",
): Promise<Sample[]> {
  const samples: Sample[] = [];
  let bytes = 0;
  for (const file of files.slice(0, MOST_FILES)) {
    if (bytes > MOST_BYTES) break;
    const sample = await sampleFile(root, file, wanted);
    samples.push(sample);
    bytes += sample.size;
  }
  return samples;
}

async function sampleFile(root: string, { path, locale }: LocaleFile, wanted: Side): Promise<Sample> {
  const blank = { path, locale, size: sizeOf(root, path), entries: [] };
  if (blank.size === 0) return blank;
  const format = await formatOf(path).load();
  try {
    const { text } = decode(readFileSync(join(root, path)), format);
    const syntax = format.defaultSyntax?.(text);
    const side = format.embedsSource ? EMBEDDED[wanted] : "source";
    const sourceLocale = format.embedsSource ? "und" : locale;
    const { leaves, warnings, exportName } = format.read(text, {
      locale,
      sourceLocale,
      side,
      path,
      syntaxName: syntax,
    });
    // A string whose flag names its syntax says nothing of the catalog's.
    const entries = leaves.flatMap(({ path, value, syntax }) =>
      typeof value === "string" ? { path, value: syntax?.isNamedByEntry ? "" : value } : [],
    );
    return {
      ...blank,
      entries,
      syntax,
      imports: warnings?.flatMap(({ imported }) => imported ?? []),
      exportName,
      isFromOtherCode: OTHER_CODE.test(text),
      declaredSourceLocale: format.declaredSourceLocale?.(text) ?? format.declaredLocale?.(text),
    };
  } catch {
    // A file that cannot be read says nothing. If it is part of the catalog, `check` reports it.
    return blank;
  }
}

export function keysOf(samples: Sample[]): string[] {
  return samples.flatMap(({ entries }) => entries.map(({ path }) => idOf(undefined, path)));
}

/** Whether most of the keys of some translations are in a source. */
export function coversMost(source: Sample[], translations: Sample[]): boolean {
  const [keys, others] = [new Set(keysOf(source)), keysOf(translations)];
  return others.filter((key) => keys.has(key)).length > others.length / 2;
}
