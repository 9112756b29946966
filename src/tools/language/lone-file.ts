import { canonicalLocale, isLocale } from "../../files/locale-names.ts";
import { createProject } from "../../project/create.ts";
import { memoryFileSystem } from "../../project/disk/file-system.ts";
import type { Project } from "../../project/index.ts";
import { openCatalogFiles } from "../../project/open-files.ts";

/** A project of one `.mf2` file. Its locale is the one that its frontmatter, its name or its folder has, or else English. */
export async function openLoneFile(path: string, text: string): Promise<Project> {
  const declared = /^@locale[ \t]+(\S+)/m.exec(text)?.[1];
  const [name, folder] = path
    .replace(/\.[^.]*$/, "")
    .split("/")
    .reverse();
  // Most words of three letters, such as `app`, are some language's code.
  const inPath = [name, folder].filter((one) => /^[a-z]{2}([-_]|$)/.test(one ?? ""));
  const locale = canonicalLocale([declared, ...inPath].find((one) => one && isLocale(one)) ?? "en");
  const settings = { pathPattern: [{ path, locale }], sourceLocale: locale };
  const fs = memoryFileSystem(new Map([[path, text]]));
  return createProject(settings, await openCatalogFiles({ ...settings, fs }));
}
