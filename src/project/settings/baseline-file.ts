/** The baseline on disk. It has a sorted line for each fault and no totals, so that branches merge. */
import * as disk from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { findNodeAtLocation } from "jsonc-parser";
import { optional } from "valibot";
import type { Fault } from "../baseline.ts";
import { writeWhole } from "../disk/write-file.ts";
import { ConfigError } from "./config-error.ts";
import { pathFrom, readIfPresent } from "./find.ts";
import { parseJsonFile } from "./json.ts";
import { readShape, reportDoubleKeys } from "./read-shape.ts";
import { anyText, listOf, number, object, text } from "./shapes.ts";

export const BASELINE_NAME = "mf2kit.baseline.json";

const VERSION = 1;
const REMEDY = "Mend the baseline, or delete it and run mf2kit check --update-baseline.";

/** Any name will do for a rule, since a colleague's release may have more of them. */
const FIELDS = {
  locale: optional(text),
  id: optional(anyText),
  rule: text,
  file: optional(text),
  about: optional(anyText),
  near: optional(anyText),
};
const FIELD_NAMES = Object.keys(FIELDS) as (keyof Fault)[];
const BASELINE = object({ version: number, findings: listOf(object(FIELDS)) });

/** In the file, paths lead from its folder. In a `Fault` they lead from the working folder. */
export async function readBaseline(path: string): Promise<Fault[] | undefined> {
  const content = await readIfPresent(path);
  return content && parseBaseline(content, path);
}

export function parseBaseline(content: Uint8Array, path: string): Fault[] {
  try {
    return parseJsonFile(content, path, (root, report) => {
      const version = findNodeAtLocation(root, ["version"]);
      if (version?.type === "number" && version.value !== VERSION)
        throw new Error(
          `${path} has version ${version.value}, and this mf2kit reads ${VERSION}. Update mf2kit.`,
        );
      reportDoubleKeys(root, report);
      return readShape(BASELINE, root, report)?.findings.map((fault) => moved(fault, dirname(path), "."));
    });
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError([...error.lines, REMEDY]) : error;
  }
}

export async function writeBaseline(path: string, faults: Fault[]): Promise<void> {
  await writeWhole(disk, path, baselineContent(faults, path, await readIfPresent(path)));
}

export function baselineContent(faults: Fault[], path: string, before: Uint8Array | undefined): Uint8Array {
  const lines = faults.map((fault) => `\n    ${lineOf(moved(fault, ".", dirname(path)))}`).sort();
  const findings = lines.length === 0 ? "[]" : `[${lines.join(",")}\n  ]`;
  const content = `{\n  "version": ${VERSION},\n  "findings": ${findings}\n}\n`;
  // A checkout on Windows may have given it other line ends.
  const hasCrlf = before?.includes("\r".charCodeAt(0));
  return new TextEncoder().encode(hasCrlf ? content.replaceAll("\n", "\r\n") : content);
}

function lineOf(fault: Fault): string {
  const names = FIELD_NAMES.filter((name) => fault[name] !== undefined);
  return `{ ${names.map((name) => `"${name}": ${JSON.stringify(fault[name])}`).join(", ")} }`;
}

function moved(fault: Fault, from: string, to: string): Fault {
  return fault.file === undefined ? fault : { ...fault, file: pathFrom(to, resolve(from, fault.file)) };
}
