/** A group of keys as one message, which selects on `context`, on `count`, or on both. */

import type { Entry, EntryGroup, GroupContext } from "../../ast/entries.ts";
import type { Declaration, Match, Message, Pattern } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import { clone } from "../../ast/transform.ts";
import { call } from "../../meaning/annotations.ts";
import { declareCount } from "../../meaning/bare-placeholders.ts";
import { type Forms, formsOf, indexVariants, type Slot, select, slotsOf } from "./forms.ts";
import { keyOf } from "./keys.ts";
import { declareChains, parseI18nextPattern } from "./parse.ts";
import { isEverydayCount } from "./plurals.ts";
import type { Dialect } from "./settings.ts";

export function readGroup(
  group: EntryGroup,
  context: GroupContext,
  parseEntry: (entry: Entry) => Message,
  dialect: Dialect,
): Message | undefined {
  const forms = formsOf(group, context, dialect);
  const slots = slotsOf(forms, dialect);
  if (slots.length === 0) return undefined;

  const patterns = new Map<string, Pattern>();
  for (const entry of group.entries) {
    const message = parseEntry(entry);
    // Variants share their declarations, so those are made anew for all of them together.
    const pattern =
      message.declarations.length > 0
        ? parseI18nextPattern(entry.value, { namespace: entry.namespace ?? context.namespace }, dialect)
        : fallbackPattern(message);
    patterns.set(keyOf(entry.path).slice(forms.stem.length), pattern);
  }
  const shown = [...new Set(slots.map(({ tail }) => patterns.get(tail) ?? []))];
  const annotation = call("number", forms.plurals.kind === "ordinal" ? { select: "ordinal" } : {});
  const columns: { arg: "context" | "count"; declaration: Declaration }[] = [];
  if (forms.contexts.length > 0)
    columns.push({
      arg: "context",
      declaration: { type: "input-variable", name: "context", annotation: call("string") },
    });
  if (forms.hasCount) columns.push({ arg: "count", declaration: declareCount("count", annotation, shown) });
  return {
    declarations: [...columns.map(({ declaration }) => declaration), ...declareChains(shown)],
    selectors: columns.map(({ declaration: { name } }) => ({ type: "variable-reference", name })),
    variants: slots.map((slot) => ({
      matches: columns.map(({ arg, declaration }) => matchOf(declaration.name, slot[arg])),
      pattern: clone(patterns.get(slot.tail) ?? []),
    })),
    ...marksOfGaps(forms, slots, context),
  };
}

/**
 * Where i18next finds no key for a call, it shows the fallback language. A partial message does so for its first
 * selector, and none can for the second. Any form will do for a fraction.
 */
function marksOfGaps(
  { contexts, plurals }: Forms,
  slots: Slot[],
  { isSource }: GroupContext,
): Pick<Message, "partial" | "unsupported"> {
  if (!slots.some(({ isFiller }) => isFiller)) return {};
  const index = indexVariants(slots);
  const lacksForm = (context?: string): boolean =>
    !isSource &&
    plurals.examples.some(
      (count) => isEverydayCount(count) && select({ context, count }, plurals, index)?.isFiller,
    );
  if (contexts.length === 0) return lacksForm() ? { partial: true } : {};
  const lacksBase = slots.every(({ context, isFiller }) => context !== undefined || isFiller);
  const rows = new Set(slots.flatMap(({ context, isFiller }) => (isFiller ? [] : [context])));
  return {
    ...(lacksBase && { partial: true }),
    ...([...rows].some(lacksForm) && {
      unsupported: "a plural that has contexts, and no key for some counts",
    }),
  };
}

function matchOf(key: string, value: string | undefined): Match {
  return value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value };
}
