import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { format, parseMessage, serializeMessage } from "mf2kit";
import { readCatalog, writeCatalog } from "mf2kit/catalog";
import { i18next, icu, inlang, vue } from "mf2kit/syntax";
import { memoryFileSystem } from "../../src/project/disk/file-system.ts";
import { FORMAT_PROJECTS, PROJECTS } from "./public-data.ts";

/** Opens files that are held in memory. */
export async function open(given, pathPattern, options = {}) {
  const files = new Map(Object.entries(given));
  const fs = memoryFileSystem(files);
  const catalog = await readCatalog({ pathPattern, fs, ...options });
  const find = (id) => catalog.bundles.find((bundle) => bundle.id === id);
  return {
    catalog,
    files,
    fs,
    text: (path) =>
      typeof files.get(path) === "object" ? Buffer.from(files.get(path)).toString() : files.get(path),
    save: (more = {}) => writeCatalog(catalog, { pathPattern, fs, ...more }),
    show: (id, locale, args) => format(structuredClone(find(id)), locale, args, { bidiIsolation: "none" }),
    /** Sets a message from MF2 or, with no source, removes it. */
    set(id, locale, source) {
      if (!find(id)) catalog.bundles.push({ id, messages: [] });
      const bundle = find(id);
      const index = bundle.messages.findIndex((message) => message.locale === locale);
      bundle.messages.splice(
        index < 0 ? bundle.messages.length : index,
        1,
        ...(source === undefined ? [] : [{ locale, ...parseMessage(source) }]),
      );
    },
    remove: (id) => catalog.bundles.splice(catalog.bundles.indexOf(find(id)), 1),
  };
}

/** A catalog at a glance: each message as one line of MF2, by id and locale. */
export const outline = ({ bundles }) =>
  Object.fromEntries(
    bundles.map(({ id, messages }) => [
      id,
      Object.fromEntries(
        messages.map((message) => [
          message.locale,
          serializeMessage(message, { onError() {} }).replace(/(?<=[}\w])\n(?=[.*\w])/g, " "),
        ]),
      ),
    ]),
  );

/** Opens a copy of a public project in memory. */
export function openProject(root, project) {
  const { syntax, delimiters, files, sourceLocale } = PROJECTS[project] ?? FORMAT_PROJECTS[project];
  const contents = readdirSync(join(root, project), { recursive: true })
    .filter((name) => statSync(join(root, project, name)).isFile())
    .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(root, project, name))]);
  const options = syntax
    ? { syntax: { icu, i18next, inlang, vue }[syntax] }
    : { variableReferencePattern: delimiters };
  return open(Object.fromEntries(contents), files, { ...options, sourceLocale });
}
