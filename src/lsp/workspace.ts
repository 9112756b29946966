/** The open texts, and the project that each belongs to. Wait for one call before the next. */
import { dirname } from "node:path";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Project } from "../project/index.ts";
import { findConfigFile } from "../project/settings/find.ts";
import { openLoneFile } from "../tools/language/index.ts";
import { type Configured, catalogPathOf, openConfigured, type SetupFault } from "./configured.ts";
import { keyOfUri, type Lines, linesIn, type OpenTexts } from "./texts.ts";

interface OpenText {
  uri: string;
  version: number;
  /** As the project spells it. */
  path: string;
  lines: Lines;
}

/** What a request is about. A lone `.mf2` file has no configuration, and code may have no project either. */
export type Subject = OpenText & { configured?: Configured } & (
    | { kind: "catalog"; project: Project }
    | { kind: "other"; project: Project | undefined }
  );

/** An open text's nearest configuration, or why that cannot be used. */
interface Home {
  configFile?: string;
  refusal?: string;
}

/** What a text in MF2 is called where its own name does not say so. */
const UNTITLED = "untitled.mf2";

export interface Workspace {
  /** In the order of their last changes. */
  readonly open: OpenTexts;
  /** Takes a text that was opened or changed. With none, it was closed. */
  setText(uri: string, document: TextDocument | undefined): void;
  /** Looks for changes on the disk, and tells whether there are any. */
  look(): Promise<boolean>;
  /** Brings the projects up to date. Nothing is parsed before that, however many keys are struck. */
  catchUp(): Promise<void>;
  subjectOf(uri: string): Promise<Subject | undefined>;
  faults(): SetupFault[];
}

/** @param onChange Hears of each change to a project's messages or its settings. */
export function createWorkspace(onChange: (what: "messages" | "settings") => void): Workspace {
  const open: OpenTexts = new Map();
  const changed = new Set<string>();
  const homes = new Map<string, Home>();
  const configured = new Map<string, Configured>();
  const lone = new Map<string, Promise<Project>>();

  const findHome = async (key: string): Promise<Home> => {
    if (open.get(key)?.uri === key) return {};
    return findConfigFile(dirname(key), ".").then(
      (found) => ({ configFile: found?.file }),
      ({ message }: Error) => ({ refusal: message }),
    );
  };
  const nearestTo = (key: string): Configured | undefined => configured.get(homes.get(key)?.configFile ?? "");

  /** A catalog may lie outside the folder of its configuration. */
  const catalogWith = (
    key: string,
  ): { configured: Configured; project: Project; path: string } | undefined => {
    for (const one of [nearestTo(key), ...configured.values()]) {
      const path = one?.project && catalogPathOf(one.project, key);
      if (one?.project && path !== undefined) return { configured: one, project: one.project, path };
    }
    return undefined;
  };

  return {
    open,
    setText(uri, document) {
      const key = keyOfUri(uri);
      open.delete(key);
      if (document) open.set(key, document);
      else homes.delete(key);
      lone.delete(key);
      changed.add(key);
    },
    async look() {
      let isChanged = false;
      for (const [key, before] of homes) {
        const now = await findHome(key);
        isChanged ||= now.configFile !== before.configFile || now.refusal !== before.refusal;
        homes.set(key, now);
      }
      const inUse = new Set(
        [...open.keys()].flatMap((key) => [nearestTo(key), catalogWith(key)?.configured]),
      );
      for (const [configFile, one] of configured) {
        if (inUse.has(one)) for (const key of await one.look()) changed.add(key);
        else isChanged = configured.delete(configFile);
      }
      return isChanged || changed.size > 0;
    },
    async catchUp() {
      const keys = [...changed];
      changed.clear();
      for (const [configFile, one] of configured) {
        const outcome = await one.catchUp(keys);
        if (outcome === "reopen") configured.set(configFile, await openConfigured(configFile, open));
        if (outcome !== "same") onChange(outcome === "reopen" ? "settings" : "messages");
      }
      for (const key of open.keys()) {
        const home = homes.get(key) ?? (await findHome(key));
        homes.set(key, home);
        if (home.configFile === undefined || configured.has(home.configFile)) continue;
        configured.set(home.configFile, await openConfigured(home.configFile, open));
        onChange("settings");
      }
    },
    async subjectOf(uri) {
      const key = keyOfUri(uri);
      const document = open.get(key);
      if (!document) return undefined;
      const text = { uri, version: document.version, lines: linesIn(document) };
      const inCatalog = catalogWith(key);
      if (inCatalog) return { kind: "catalog", ...inCatalog, ...text };
      const isNamedMf2 = key !== uri && key.endsWith(".mf2");
      if (!isNamedMf2 && document.languageId !== "mf2")
        return {
          kind: "other",
          configured: nearestTo(key),
          project: nearestTo(key)?.project,
          path: key,
          ...text,
        };
      const path = isNamedMf2 ? key : UNTITLED;
      const project = lone.get(key) ?? openLoneFile(path, text.lines.text);
      lone.set(key, project);
      return { kind: "catalog", project: await project, path, ...text };
    },
    faults: () => [
      ...[...configured.values()].flatMap((one) => one.faults()),
      ...[...homes].flatMap(([path, { refusal: message }]) =>
        message === undefined ? [] : { path, line: 1, column: 1, message },
      ),
    ],
  };
}
