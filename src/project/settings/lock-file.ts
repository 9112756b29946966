/** The lock on disk. It has a sorted line for each record and no totals, so that branches merge. */
import { findNodeAtLocation } from "jsonc-parser";
import { decode } from "../../files/encoding.ts";
import type { Companion } from "../disk/types.ts";
import { FINGERPRINT } from "../lock/fingerprint.ts";
import { addRecord, type Lock, type LockRecord } from "../lock/index.ts";
import { ConfigError } from "./config-error.ts";
import { readIfPresent } from "./find.ts";
import { parseJsonFile } from "./json.ts";

export const LOCK_NAME = "mf2kit.lock.json";

const VERSION = 1;
const MACHINE = "machine";
const REMEDY =
  "Mend the lock file, or restore it from version control. In a merge conflict, keep the lines of both sides.";

/** A line of the file. */
type Row = [locale: string, id: string, source: string, translation: string, author?: typeof MACHINE];

/** The bytes that each lock was last read from or written as. */
const contents = new WeakMap<Lock, Buffer>();

/** Gives nothing where there is no file. Throws for one that is damaged or of another version. */
export async function readLock(path: string): Promise<Lock | undefined> {
  const content = await readIfPresent(path);
  return content && parseLock(content, path);
}

/**
 * Has `change` edit the lock as part of a catalog's save. No other command does so in the meantime.
 *
 * @param known The lock as it was read earlier. It is the one that changes, unless the file has changed since.
 */
export function lockCompanion<Plan = void>(
  path: string,
  change: (lock: Lock, plan: Plan) => unknown,
  known?: Lock,
): Companion<Plan> {
  return {
    path,
    async revise(before, plan) {
      const isKnown = known && before && contents.get(known)?.equals(before);
      const lock: Lock = isKnown ? known : before ? parseLock(before, path) : new Map();
      contents.delete(lock);
      await change(lock, plan);
      const content = lockContent(lock, before);
      contents.set(lock, content);
      return content;
    },
  };
}

export function lockContent(lock: Lock, before: Uint8Array | undefined): Buffer {
  // A checkout on Windows may have given it other line ends.
  const newline = before?.includes("\r".charCodeAt(0)) ? "\r\n" : "\n";
  const pieces = [Buffer.from(["{", `  "version": ${VERSION},`, '  "translations": ['].join(newline))];
  // One locale at a time, since the lines of all would take several times the memory.
  for (const [locale, records] of [...lock].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const rows = rowsOf(locale, records).join(`,${newline}`);
    if (rows) pieces.push(Buffer.from(`${pieces.length > 1 ? "," : ""}${newline}${rows}`));
  }
  return Buffer.concat([...pieces, Buffer.from(["", "  ]", "}", ""].join(newline))]);
}

export function parseLock(content: Uint8Array, path: string): Lock {
  const lock: Lock = new Map();
  for (const [locale, id, source, translation, author] of quickRows(content) ?? carefulRows(content, path))
    addRecord(lock, id, locale, { source, translation, isMachine: author === MACHINE });
  contents.set(lock, Buffer.from(content));
  return lock;
}

/** The engine's parser is many times faster, but cannot say where a mistake is. */
function quickRows(content: Uint8Array): Row[] | undefined {
  try {
    const { version, translations, ...others } = JSON.parse(decode(content).text);
    const isSound = version === VERSION && translations.every(isRow) && Object.keys(others).length === 0;
    return isSound ? translations : undefined;
  } catch {
    return undefined;
  }
}

function carefulRows(content: Uint8Array, path: string): Row[] {
  try {
    return parseJsonFile(content, path, (root, report) => {
      const version = findNodeAtLocation(root, ["version"]);
      if (version?.type === "number" && version.value > VERSION)
        throw new Error(
          `${path} has version ${version.value}, and this mf2kit reads ${VERSION}. Update mf2kit.`,
        );
      const list = findNodeAtLocation(root, ["translations"]);
      if (version?.value !== VERSION || list?.type !== "array" || root.children?.length !== 2) {
        report(root, `A lock file has "version": ${VERSION}, a list of "translations", and nothing else.`);
        return [];
      }
      return (list.children ?? []).flatMap((node) => {
        const row = node.children?.map(({ value }) => value);
        if (isRow(row)) return [row];
        report(node, `Expected a locale, an id, two fingerprints, and perhaps "${MACHINE}".`);
        return [];
      });
    });
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError([...error.lines, REMEDY]) : error;
  }
}

function isRow(row: unknown): row is Row {
  if (!Array.isArray(row) || !row.every((field) => typeof field === "string")) return false;
  const [, , source = "", translation = "", author = MACHINE] = row;
  return row.length <= 5 && author === MACHINE && FINGERPRINT.test(source) && FINGERPRINT.test(translation);
}

function rowsOf(locale: string, records: ReadonlyMap<string, LockRecord[]>): string[] {
  const rows: string[] = [];
  const start = `    [${JSON.stringify(locale)}, `;
  for (const id of [...records.keys()].sort()) {
    const ends = records.get(id)?.map(spellRecord) ?? [];
    for (const end of ends.length > 1 ? new Set(ends.sort()) : ends)
      rows.push(`${start}${JSON.stringify(id)}, ${end}]`);
  }
  return rows;
}

function spellRecord({ source, translation, isMachine }: LockRecord): string {
  return `"${source}", "${translation}"${isMachine ? `, "${MACHINE}"` : ""}`;
}
