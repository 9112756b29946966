/** An app's sources as an editor has them. A file is read when it is first asked for, and again only if it changes. */
import { once } from "../../../meaning/memoize.ts";
import type { Project } from "../../../project/index.ts";
import type { CatalogFinding } from "../finding.ts";
import { type Clues, createEvidence, type Evidence, type Site } from "./evidence.ts";
import type { Code } from "./index.ts";
import { namingOfModule } from "./known-calls.ts";
import { createFileReader, type ModuleNaming } from "./read-file.ts";
import type { ReadCode } from "./respell-id.ts";
import { type SourcePath, sourceAt } from "./source-kinds.ts";

export interface Reading {
  evidence: Evidence;
  sites: Site[];
  /** Set for code that does not parse. */
  fault: CatalogFinding | undefined;
}

export interface SourceFile extends SourcePath {
  text: string;
  /** Whether `check` reads it. Any other has no findings, and speaks for no other file. */
  isChecked: boolean;
  read(): Reading;
}

export interface Sources {
  readonly project: Project;
  /** Replaces, adds or removes a file. One that can hold no id is passed over. */
  set(path: string, text: string | undefined): void;
  fileAt(path: string): SourceFile | undefined;
  /** Reads a text as if the file had it, and keeps nothing. */
  tryText(file: SourcePath, text: string): Reading;
  /** Enough of all the files to call an id unknown. It is far cheaper than `code`. */
  clues(): ReadCode;
  /** All the files, as a refactoring takes them. */
  code(): Code;
}

/** What only a disk can tell. */
export interface SourceHost extends Pick<ReadCode, "rootOf"> {
  namingOf: ModuleNaming;
  isChecked(path: string): boolean;
  /** The files and folders that could not be read. */
  unread: CatalogFinding[];
}

const NO_DISK: SourceHost = {
  namingOf: (_, module) => namingOfModule(module),
  rootOf: () => "",
  isChecked: () => true,
  unread: [],
};

export function createSources(project: Project, host = NO_DISK): Sources {
  const files = new Map<string, SourceFile>();
  const readFile = createFileReader(project.catalog, host.namingOf);
  const tryText = (source: SourcePath, text: string): Reading => {
    const sites: Site[] = [];
    const evidence = { ...createEvidence(), sites };
    return { evidence, sites, fault: readFile(source, text, evidence)[0] };
  };
  const isOfCatalog = (path: string): boolean =>
    project.catalog.origin?.pattern.entries.some((entry) => entry.match(path)) ?? false;
  const readAll = () => {
    const checked = [...files.values()].filter(({ isChecked }) => isChecked);
    return {
      readings: checked.map((file) => file.read()),
      texts: new Map(checked.map(({ path, text }) => [path, text])),
      sitesIn: (path: string) => files.get(path)?.read().sites ?? [],
      rootOf: host.rootOf,
    };
  };
  return {
    project,
    tryText,
    fileAt: (path) => files.get(path),
    set(path, text) {
      const known = files.get(path);
      const source = sourceAt(path);
      if (text === undefined) files.delete(path);
      else if (source && text !== known?.text && !isOfCatalog(path)) {
        const isChecked = known?.isChecked ?? host.isChecked(path);
        files.set(path, { ...source, text, isChecked, read: once(() => tryText(source, text)) });
      }
    },
    clues() {
      const { readings, ...rest } = readAll();
      return { ...rest, evidence: cluesOf(readings.map(({ evidence }) => evidence)) };
    },
    code() {
      const { readings, ...rest } = readAll();
      return {
        ...rest,
        evidence: merge(readings.map(({ evidence }) => evidence)),
        unread: host.unread.filter(({ place }) => !files.has(place?.file ?? "")),
        unparsed: readings.flatMap(({ fault }) => fault ?? []),
      };
    },
  };
}

function cluesOf(all: Evidence[]): Clues {
  const inAny = (field: "paths" | "propertyNames" | "foreignIds"): Clues[typeof field] => ({
    has: (name) => all.some((one) => one[field].has(name)),
  });
  return {
    requests: all.flatMap(({ requests }) => requests),
    separators: new Set(all.flatMap(({ separators }) => [...separators])),
    packages: new Map(all.flatMap(({ packages }) => [...packages])),
    paths: inAny("paths"),
    propertyNames: inAny("propertyNames"),
    foreignIds: inAny("foreignIds"),
  };
}

function merge(all: Evidence[]): Evidence {
  const union = (of: (one: Evidence) => Set<string>): Set<string> =>
    new Set(all.flatMap((one) => [...of(one)]));
  return {
    ...cluesOf(all),
    sites: all.flatMap(({ sites = [] }) => sites),
    shapes: all.flatMap(({ shapes }) => shapes),
    strings: union((one) => one.strings),
    slightShapes: union((one) => one.slightShapes),
    prefixes: union((one) => one.prefixes),
    paths: union((one) => one.paths),
    propertyNames: union((one) => one.propertyNames),
    defaultTexts: union((one) => one.defaultTexts),
    foreignIds: union((one) => one.foreignIds),
  };
}
