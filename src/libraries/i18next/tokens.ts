import type { Range } from "../../ast/nodes.ts";
import type { TokenHandler } from "../../ast/token.ts";
import { markGroups } from "../../parser/mark.ts";
import { NESTING_START, placeholderInNesting } from "./read-nesting.ts";
import type { Dialect } from "./settings.ts";

const FORMATS = ",(?<function>[^,(]*)|[(;](?:(?<option>[^;:()]+):)?(?<literal>[^;)]*)";
const PLACEHOLDER = new RegExp(`^-?(?<variable>[^,]*)|${FORMATS}`, "dg");
const AFTER_NESTING = new RegExp(FORMATS, "dg");
const STRING = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const JSON_OPTIONS = new RegExp(
  String.raw`["'](?<option>[^"':]*)["']\s*:\s*(?<literal>${STRING}|[\w.+-]+)?`,
  "dgs",
);

/** Reports the tokens of a placeholder or a nesting. */
export function markExpression(source: string, range: Range, dialect: Dialect, onToken: TokenHandler): void {
  const [start, end] = range;
  onToken("punctuation", range);
  if (source.startsWith(NESTING_START, start))
    markNesting(source, [start + NESTING_START.length, end - 1], dialect, onToken);
  else markGroups(source, [start + dialect.prefix.length, end - dialect.suffix.length], PLACEHOLDER, onToken);
}

function markNesting(source: string, [start, end]: Range, dialect: Dialect, onToken: TokenHandler): void {
  onToken("function", [start - NESTING_START.length, start - 1]);
  const placeholder = placeholderInNesting(dialect);
  // Its variables are blanked out, so that their delimiters are not taken for those of the options.
  const quoted = new RegExp(`(?<quote>["']?)${placeholder.source}\\k<quote>`, "g");
  const text = source.slice(start, end).replace(quoted, (found) => " ".repeat(found.length));
  const keyEnd = `${text},`.indexOf(",");
  const formatsStart = /, *\{/.test(text) ? text.lastIndexOf("}") + 1 : keyEnd;
  const inText: TokenHandler = (type, [from, to]) => onToken(type, [start + from, start + to]);
  markGroups(text, [0, keyEnd], /(?<literal>.+)/dgs, inText);
  markGroups(text, [keyEnd, formatsStart], JSON_OPTIONS, inText);
  markGroups(text, [formatsStart, text.length], AFTER_NESTING, inText);
  markGroups(source, [start, end], placeholder, onToken);
}
