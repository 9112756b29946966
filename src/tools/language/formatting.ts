import type { Project } from "../../project/index.ts";
import { formatDocument } from "../refactor/fmt/index.ts";
import { editsBetween } from "./edits.ts";
import { documentAt } from "./strings.ts";
import type { TextEdit } from "./types.ts";

/** What `fmt` would change. A file that it refuses is left as it is. */
export function formatFile(project: Project, path: string): TextEdit[] {
  const document = documentAt(project, path);
  const result = document && formatDocument(document, {});
  return result && "after" in result ? editsBetween(document.file.text, result.after) : [];
}
