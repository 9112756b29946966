/** Gathers the evidence of one file of any kind, from its text alone. */
import { FileFault, tooDeep } from "../../../files/fault.ts";
import { createLocator } from "../../../files/position.ts";
import { libraryOf } from "../../../libraries/by-name.ts";
import type { Naming, TemplateCalls } from "../../../libraries/calls.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { CatalogFinding } from "../finding.ts";
import type { Evidence } from "./evidence.ts";
import { packageOf } from "./package-names.ts";
import { noteData, noteForeignIds, notePug, noteText, noteUnreadCode } from "./plain-text.ts";
import { readSource } from "./read-source.ts";
import type { SourcePath } from "./source-kinds.ts";

/** How a module that a file imports names its exports, if it is a generated one. */
export type ModuleNaming = (from: string, module: string) => Naming | undefined;

/** The reader gives a finding for code that does not parse. */
export function createFileReader(
  { origin, sourceLocale }: CatalogIndex,
  namingOf: ModuleNaming,
): (source: SourcePath, text: string, evidence: Evidence) => CatalogFinding[] {
  const templates = origin && libraryOf(origin.syntax)?.calls?.templates;
  const [language = ""] = sourceLocale.split("-");
  return (source, text, evidence) => {
    if (source.kind === "code") return readCode({ ...source, templates }, text, evidence, namingOf);
    if (templates && source.extension === "html")
      readCode({ ...source, templates }, text, evidence, namingOf);
    else if (source.extension === "pug") notePug(text, evidence);
    else if (source.kind === "markup") noteText(text, evidence);
    else noteData(text, evidence);
    if (source.kind === "data" && source.path.split(/[/._-]/).includes(language))
      noteForeignIds(text, evidence);
    return [];
  };
}

function readCode(
  source: SourcePath & { templates?: TemplateCalls },
  text: string,
  evidence: Evidence,
  namingOf: ModuleNaming,
): CatalogFinding[] {
  try {
    const namingOfImport = (module: string): Naming | undefined => {
      const name = packageOf(module);
      if (name) evidence.packages.set(name, source.path);
      return namingOf(source.path, module);
    };
    readSource({ ...source, text }, namingOfImport, evidence);
    return [];
  } catch (error) {
    const fault = error instanceof RangeError ? tooDeep(0) : error;
    if (!(fault instanceof FileFault)) throw error;
    noteUnreadCode(text, evidence);
    const message = `${fault.message} The file's ids are not checked, and whatever it may name counts as used.`;
    return [
      {
        rule: "unread-source",
        message,
        place: { file: source.path, ...createLocator(text)(fault.offset), length: 1 },
      },
    ];
  }
}
