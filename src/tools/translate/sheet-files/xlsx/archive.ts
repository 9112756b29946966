import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { damaged, SheetError } from "../error.ts";
import { MAX_BYTES, MAX_BYTES_IN_WORDS, MAX_PARTS, pastLimit, withCommas } from "../limits.ts";

/** A ZIP archive, of which only what is asked for is unpacked, a piece at a time. */
export interface Archive {
  /** In lower case, since the names of a workbook's parts are matched without case. */
  paths: string[];
  has(path: string): boolean;
  /** Refuses parts that would pass the limit, before any is unpacked. */
  expect(paths: string[]): void;
  unpack(path: string): AsyncIterable<Uint8Array>;
}

export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  const { zip, entries } = await readDirectory(bytes);
  let unpackedSize = 0;

  function entryAt(path: string): Entry {
    const entry = entries.get(path.toLowerCase());
    if (!entry) throw damaged(`it lacks its part ${path}`);
    return entry;
  }

  function expect(paths: string[]): void {
    const size = paths.reduce((sum, path) => sum + entryAt(path).uncompressedSize, unpackedSize);
    if (size > MAX_BYTES) throw pastLimit(`unpacks to over ${MAX_BYTES_IN_WORDS}`);
  }

  async function* unpack(path: string): AsyncIterable<Uint8Array> {
    const entry = entryAt(path);
    if (entry.isEncrypted()) throw new SheetError("The workbook is encrypted. Save it without a password.");
    expect([path]);
    unpackedSize += entry.uncompressedSize;
    let checksum = 0;
    try {
      // The library stops at the first byte past the size that the entry states.
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw damaged(
        `its part ${path} cannot be unpacked (${error instanceof Error ? error.message : error})`,
      );
    }
    if (checksum !== entry.crc32) throw damaged(`its part ${path} has a wrong checksum`);
  }

  return { paths: [...entries.keys()], has: (path) => entries.has(path.toLowerCase()), expect, unpack };
}

async function readDirectory(bytes: Uint8Array): Promise<{ zip: ZipFile; entries: Map<string, Entry> }> {
  try {
    const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    if (zip.entryCount > MAX_PARTS) throw pastLimit(`has over ${withCommas(MAX_PARTS)} parts`);
    const entries = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    return { zip, entries };
  } catch (error) {
    if (error instanceof SheetError) throw error;
    throw new SheetError(
      "The workbook is cut short or damaged: its list of parts cannot be read. Get a new copy of it.",
    );
  }
}
