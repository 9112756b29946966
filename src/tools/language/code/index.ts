/**
 * What an editor does in an app's sources. Each feature is a function of a project's `Sources`, whose texts may be
 * unsaved, and of a path. Code that does not parse has no findings and no hints. The MF2 literals need no project.
 */
export { createSources, type Sources } from "../../check/usage/kept-sources.ts";
export { actionsInCode, type CodeAction } from "./actions.ts";
export { completionsInCode } from "./completion.ts";
export { findingsInCode } from "./findings.ts";
export { hintsInCode, hoverInCode } from "./hints.ts";
export { findingsInLiterals, tokensInLiterals } from "./literals.ts";
export {
  definitionsInCode,
  referencesInCode,
  renameInCode,
  renameTargetInCode,
  usesOfId,
} from "./navigation.ts";
export { isCodePath } from "./trees.ts";
