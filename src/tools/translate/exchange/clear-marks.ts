/** An approved target of an XLIFF catalog keeps its text and loses its mark for review. A save would see no change. */

import { charsetByName } from "../../../files/charset.ts";
import { decode, encode } from "../../../files/encoding.ts";
import { applySplices } from "../../../files/splice.ts";
import { readDocument } from "../../../files/xliff/document.ts";
import { changeState, reviewMarkOf, TRANSLATED } from "../../../files/xliff/states.ts";
import { declaredEncoding } from "../../../files/xml/read.ts";
import { mannerOf } from "../../../files/xml/write.ts";
import { transact, type Write } from "../../../project/disk/transact.ts";
import type { Stored } from "../../../project/document.ts";
import type { Origin } from "../../../project/origin.ts";

export async function clearMarks(approved: readonly Stored[], { fs, pattern }: Origin): Promise<void> {
  const unitsByPath = new Map<string, Set<unknown>>();
  for (const { document, item } of approved) {
    const { path } = document.file;
    unitsByPath.set(path, (unitsByPath.get(path) ?? new Set()).add(item.path[0]));
  }
  const planFile = async (path: string, ids: ReadonlySet<unknown>): Promise<Write> => {
    const { text, encoding } = decode(await fs.readFile(path), { declaredEncoding, charsetByName });
    const document = readDocument(text);
    const manner = mannerOf(text);
    const splices = document.units
      .flatMap(({ id, segments }) => (ids.has(id) ? segments : []))
      .filter((segment) => reviewMarkOf(segment, document.version))
      .flatMap((segment) => changeState(segment, TRANSLATED, document, manner));
    return { path, content: encode(applySplices(text, splices), encoding) };
  };
  if (unitsByPath.size > 0)
    await transact(fs, pattern, () =>
      Promise.all(Array.from(unitsByPath, ([path, ids]) => planFile(path, ids))),
    );
}
