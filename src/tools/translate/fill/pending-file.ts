/**
 * Keeps each segment from the moment that it is paid for until its message is in the catalog. Saving a catalog takes
 * time in step with its size, whereas a line is appended here at once.
 */
import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import * as disk from "node:fs/promises";
import { folderOf, OWN_PREFIX } from "../../../project/disk/names.ts";
import { writeWhole } from "../../../project/disk/write-file.ts";
import { lockPathOf, type Settings } from "../../../project/settings/settings.ts";
import type { Cache } from "../machine/cache.ts";

export function pendingPathOf(settings: Settings, locale: string): string {
  return `${folderOf(lockPathOf(settings) ?? "")}${OWN_PREFIX}pending.${locale}.jsonl`;
}

export function openPending(path: string): Cache {
  const texts = readPending(path);
  return {
    get: (key) => texts.get(key),
    set: (key, text) => appendFileSync(path, lineOf(key, text)),
  };
}

/** Removes the file if none of its segments is needed. */
export async function prunePending(path: string, findNeeded: () => Promise<string[]>): Promise<void> {
  if (!existsSync(path)) return;
  const needed = new Set(await findNeeded());
  const lines = [...readPending(path)].flatMap(([key, text]) => (needed.has(key) ? lineOf(key, text) : []));
  if (lines.length === 0) rmSync(path, { force: true });
  else await writeWhole(disk, path, Buffer.from(lines.join("")));
}

/** The line break comes first, so that a line that was cut off spoils no other. */
function lineOf(key: string, text: string): string {
  return `\n${JSON.stringify({ key, text })}`;
}

function readPending(path: string): Map<string, string> {
  const texts = new Map<string, string>();
  for (const line of existsSync(path) ? readFileSync(path, "utf8").split("\n") : []) {
    try {
      const { key, text } = JSON.parse(line);
      texts.set(key, text);
    } catch {
      // Its segment is translated again.
    }
  }
  return texts;
}
