/** The features of one message, in any syntax and with no project. Ranges are offsets in its source. */
export { completionsInMessage } from "./completion.ts";
export { findingsInMessage } from "./findings.ts";
export { hoverOnFunction } from "./hover.ts";
export { declarationInMessage } from "./names.ts";
export { samplesOfTree } from "./samples.ts";
export { tokensInMessage } from "./tokens.ts";
