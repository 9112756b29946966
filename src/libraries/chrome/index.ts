/** The strings of `chrome.i18n`. Under this syntax a JSON file is a `messages.json`, whose entries fill in `$NAME$`. */
import { patternMessage } from "../../ast/pattern.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { adaptToChrome } from "./adapt.ts";
import { chromeEntries } from "./entries.ts";
import { parseChrome } from "./parse.ts";
import { serializeChrome } from "./serialize.ts";

/**
 * The messages of browser extensions: `$1`, `$$` and `$NAME$`. Positions count from 0.
 *
 * @example
 * serializeMessage(parseMessage("Hi {$_0}, that is 5 $"), { syntax: chrome }); // "Hi $1, that is 5 $$"
 */
export const chrome: Syntax = {
  name: "chrome",
  bareNumbers: "raw",
  parseMessage: (source, context) => patternMessage(parseChrome(source, context)),
  serializeMessage: serializeChrome,
  groups: chromeEntries,
  adaptBundles: adaptToChrome,
};
