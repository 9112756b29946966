/** Reads some of a layout's files, to see what they hold. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../../files/encoding.ts";
import { formatOf } from "../../files/formats.ts";
import type { SampledFile } from "../../libraries/signs.ts";
import type { LocaleFile } from "./series.ts";
import { sizeOf } from "./walk.ts";

export interface Sample extends SampledFile {
  size: number;
  declaredSourceLocale?: string;
}

const MOST_FILES = 60;
/** No further file is read past this many bytes. */
const MOST_BYTES = 500_000;

export async function sampleFiles(root: string, files: readonly LocaleFile[]): Promise<Sample[]> {
  const samples: Sample[] = [];
  let bytes = 0;
  for (const file of files.slice(0, MOST_FILES)) {
    if (bytes > MOST_BYTES) break;
    const sample = await sampleFile(root, file);
    samples.push(sample);
    bytes += sample.size;
  }
  return samples;
}

async function sampleFile(root: string, { path, locale }: LocaleFile): Promise<Sample> {
  const blank = { path, locale, size: sizeOf(root, path), entries: [] };
  if (blank.size === 0) return blank;
  const format = await formatOf(path).load();
  try {
    const { text } = decode(readFileSync(join(root, path)), format);
    const syntax = format.defaultSyntax?.(text);
    const side = format.embedsSource ? "embedded-source" : "source";
    const sourceLocale = format.embedsSource ? "und" : locale;
    const { leaves } = format.read(text, { locale, sourceLocale, side, path, syntaxName: syntax });
    // A string whose flag names its syntax says nothing of the catalog's.
    const entries = leaves.flatMap(({ path, value, syntax }) =>
      typeof value === "string" ? { path, value: syntax?.isNamedByEntry ? "" : value } : [],
    );
    return { ...blank, entries, syntax, declaredSourceLocale: format.declaredSourceLocale?.(text) };
  } catch {
    // A file that cannot be read says nothing. If it is part of the catalog, `check` reports it.
    return blank;
  }
}
