/** Projects in memory for the editor's features. In a file's text, `‸` marks the cursor. */
import { applySplices } from "../../src/files/splice.ts";
import { memoryFileSystem } from "../../src/project/disk/file-system.ts";
import { openProject } from "../../src/project/index.ts";

/** Gives the arguments of a feature as `at`, and the text of the cursor's file. */
export async function openAtCursor(marked, settings = {}) {
  const entries = Object.entries(marked);
  const [path, withCursor] = entries.find(([, text]) => text.includes("‸")) ?? entries.at(-1);
  const files = new Map(entries.map(([name, text]) => [name, text.replace("‸", "")]));
  const pathPattern = `{locale}${path.slice(path.lastIndexOf("."))}`;
  const delimiters = path.endsWith(".yaml") && !settings.syntax ? ["%{", "}"] : undefined;
  const project = await openProject(
    { pathPattern, sourceLocale: "en", delimiters, ...settings },
    memoryFileSystem(files),
  );
  return { project, path, files, text: files.get(path), at: [project, path, withCursor.indexOf("‸")] };
}

export const applyEdits = (text, edits) =>
  applySplices(
    text,
    edits.map(({ range: [start, end], text }) => ({ start, end, text })),
  );
