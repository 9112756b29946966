/**
 * What compiled functions call. The build joins these files into one, which `compile` writes as `helpers.js`.
 * Each helper gives what `format` gives, and knows nothing of errors, since a function has no `onError`.
 * An app ships those that its messages use, so one that is common depends on none that is rare.
 */
export { read, withArguments } from "./arguments.ts";
export { dateFunction } from "./date.ts";
export { bind, chain } from "./function.ts";
export { readerOf, withRules } from "./locales.ts";
export { message } from "./message.ts";
export { number } from "./number.ts";
export { amountFunction, integerFunction, numberFunction, offsetFunction } from "./number-styles.ts";
export { barePiece, markup, markupWithOptions, piece, richMessage } from "./parts.ts";
export { bare, show } from "./placeholder.ts";
export { select, selectVariant } from "./select.ts";
export { selectString, string } from "./string.ts";
