/** An export replaces no file that holds somebody's work. */
import { readFile, realpath, stat } from "node:fs/promises";
import { extname, resolve } from "node:path";
import { isLocale } from "../../../files/locale-names.ts";
import type { Origin } from "../../../project/origin.ts";
import { createMatcher } from "../../../project/pattern-entry.ts";
import { SheetError } from "../sheet-files/index.ts";
import { readExchange } from "./formats.ts";
import { merge } from "./merge.ts";
import type { Present } from "./present.ts";
import { findWork } from "./work.ts";

/** Throws, and says why, if the file is not to be written. */
export async function refuseOverwrite(path: string, origin: Origin, present: Present): Promise<void> {
  if (await isCatalogFile(path, origin))
    throw new Error(`${path} is a file of the catalog itself. Export to another name.`);
  const status = await stat(path).catch(() => undefined);
  if (!status?.isFile() || status.size === 0) return;
  const returned = await readExchange(await readFile(path), extname(path), present).catch((error) => {
    if (!(error instanceof SheetError)) throw error;
    throw new Error(
      `${path} exists, and is no export that can be read. Delete it, or export to another name.`,
    );
  });
  const found = findWork(returned.rows, present);
  const { changes, approvals, problems } = merge(found.work, present);
  if ([found.problems, changes, approvals, problems].some(({ length }) => length > 0))
    throw new Error(
      `${path} has work in it that is not in the catalog. Run mf2kit import on it, export to another name, or delete it.`,
    );
  const addition = returned.findAddition?.();
  if (addition)
    throw new Error(
      `${path} has ${addition}, which no import saves and an export would destroy. Export to another name, or delete the file.`,
    );
}

/** Also one that the pattern would find once it is written. */
async function isCatalogFile(path: string, { pattern, files }: Origin): Promise<boolean> {
  const absolute = (given: string): string => resolve(given).replaceAll("\\", "/");
  const fitsPattern = pattern.entries.some(({ source, fixed }) => {
    const names = createMatcher(absolute(source))(absolute(path));
    return names && (fixed.locale !== undefined || isLocale(names.locale ?? ""));
  });
  if (fitsPattern) return true;
  const target = await realpath(path).catch(() => undefined);
  return (
    target !== undefined && (await Promise.all(files.map((file) => realpath(file.path)))).includes(target)
  );
}
