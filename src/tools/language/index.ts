/**
 * What an editor does in a catalog's files. Each feature is a function of an open project, whose texts may be unsaved,
 * and of a path as the project spells it. None knows a protocol or a module of Node's, writes a file, or throws at a
 * broken text. `message/` has the features of one message, and `code/` those in an app's sources.
 */
export { completionsAt } from "./completion.ts";
export { fileEditOf } from "./edits.ts";
export { findingsInFile, fixesIn } from "./findings.ts";
export { formatFile } from "./formatting.ts";
export { hoverAt } from "./hover.ts";
export { openLoneFile } from "./lone-file.ts";
export { definitionsAt, idAt, locationOfMessage, referencesAt } from "./navigation.ts";
export { outlineOfFile } from "./outline.ts";
export { renameAt, renameTargetAt } from "./rename.ts";
export { isCatalogPath } from "./strings.ts";
export { tokensInFile } from "./tokens.ts";
