/** Makes the parts of a result. Only `formatToParts` and translators import it, so `format` alone ships none of it. */
import { POP_DIRECTIONAL_ISOLATE } from "./bidi.ts";
import { changeCaseOfParts } from "./letter-case.ts";
import type { PreparedMarkup, ResolvedOptions } from "./prepared.ts";
import type { PartCollector, Resolved } from "./scope.ts";
import type { ExpressionPart, MarkupPart, MessagePart } from "./types.ts";

/** These read `this`, since new closures for each call would cost a quarter of its time. */
const METHODS: Omit<PartCollector, "list"> & ThisType<PartCollector> = {
  addText(value) {
    this.list.push({ type: "text", value });
  },
  addMarkup(markup, options) {
    this.list.push(toMarkupPart(markup, options));
  },
  addValue(resolved, text, locale) {
    this.list.push(toExpressionPart(resolved, text, locale));
  },
  addFallback(source) {
    this.list.push({ type: "fallback", source });
  },
  isolate(opener, start = -1) {
    this.list.splice(start, 0, { type: "bidiIsolation", value: opener });
    this.list.push({ type: "bidiIsolation", value: POP_DIRECTIONAL_ISOLATE });
  },
  changeCase(letterCase, start = -1) {
    changeCaseOfParts(this.list.slice(start), letterCase);
  },
  fail(source) {
    this.list.length = 0;
    this.addFallback(source);
  },
};

export function collectParts(list: MessagePart[]): PartCollector {
  const collector: PartCollector = Object.create(METHODS);
  collector.list = list;
  return collector;
}

function toMarkupPart({ kind, name }: PreparedMarkup, { values, id }: ResolvedOptions): MarkupPart {
  const part: MarkupPart = { type: "markup", kind, name };
  if (id) part.id = id;
  if (Object.keys(values).length > 0) part.options = values;
  return part;
}

function toExpressionPart(
  { value, result, id, dir = result?.dir }: Resolved,
  text: string,
  locale: string,
): ExpressionPart {
  // An object with no function stays as it is, for a renderer that knows it.
  const isObject = !result && typeof value === "object";
  const type = isObject ? "unknown" : (result?.type ?? "string");
  const part: ExpressionPart = { type: type as ExpressionPart["type"], locale };
  if (dir && dir !== "auto") part.dir = dir;
  if (id) part.id = id;
  const pieces = result?.formatToParts?.();
  if (pieces) part.parts = pieces;
  else part.value = isObject ? value : text;
  return part;
}
