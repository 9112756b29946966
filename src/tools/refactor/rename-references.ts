/** Points references at their messages again, once those have new ids. */
import type { Message } from "../../ast/nodes.ts";
import { PREFIX_OPTION, type Reference, targetOf, yieldsToArgument } from "../../ast/references.ts";
import type { Splice } from "../../files/splice.ts";
import type { Stored } from "../../project/document.ts";
import { isFallback, messageOf, referencesIn } from "../../project/entry.ts";
import type { StringEdits } from "../../project/save/edit-document.ts";
import { placeOfMessage } from "../check/places.ts";
import { withStrings } from "./edit-catalog.ts";
import type { Renaming } from "./new-ids.ts";
import type { FiledCatalog, LooseEnd } from "./plan.ts";
import { createSpaceFinder } from "./readings.ts";
import { respellReferences, startsOf } from "./respell-references.ts";

interface Redirected {
  catalog: FiledCatalog;
  /** The old ids of the messages that refer to a renamed one. */
  referrers: Set<string>;
  looseEnds: LooseEnd[];
}

/** @param moved The catalog with the new ids, and the old references. */
export function redirectReferences(
  before: FiledCatalog,
  moved: FiledCatalog,
  renaming: Renaming,
): Redirected {
  const edits = new Map<Stored, StringEdits>();
  const referrers = new Set<string>();
  const looseEnds: LooseEnd[] = [];
  const [oldSpaceOf, newSpaceOf] = [createSpaceFinder(before), createSpaceFinder(moved)];
  const revise = (reference: Reference, value: string): Splice[] => {
    const change = redirect(reference, renaming);
    // Where only the syntax knows how to name the new namespace, it writes the reference.
    const staysInSpace = oldSpaceOf(change.from) === newSpaceOf(change.to);
    return likelyEdits(value, change).filter(
      ({ start, end }) => staysInSpace || value.slice(start, end).includes(":"),
    );
  };
  const lastName = renaming.from.split(".").findLast(Boolean) ?? "";
  for (const locale of before.locales) {
    for (const [id, was] of before.origin.open(locale).stored) {
      const targets = referencesIn(was).map(targetOf);
      const note = (message: string): number => looseEnds.push({ ...placeOfMessage(was), message });
      const isBroken = was.item.parsed?.message && isFallback(messageOf(was) as Message);
      if (isBroken && !renaming.ids.has(id) && was.item.entries.some(({ value }) => namesId(value, lastName)))
        note(`"${id}" is broken, and may refer to the old id.`);
      // Even one to another message may now need another spelling, where it is relative to a namespace.
      const is = targets.length > 0 && moved.storedOf(renaming.ids.get(id) ?? id, locale);
      if (!is) continue;
      if (targets.some(({ text }) => renaming.apply(text) !== text)) referrers.add(id);
      const argument = referencesIn(was)
        .filter(yieldsToArgument)
        .map(targetOf)
        .find(({ text }) => renaming.ids.has(text));
      if (argument && locale === before.sourceLocale)
        note(`A call that passes "${argument.text}" to "${id}" has to pass the new id as that name.`);
      const mayLose = ({ text, isPrefix }: (typeof targets)[number]): boolean =>
        isPrefix &&
        text.length <= renaming.from.length &&
        renaming.from.startsWith(text) &&
        renaming.apply(text) === text;
      if (targets.some(mayLose))
        note(`A variable completes a reference in "${id}", and may give the old id.`);
      const own = respellReferences(was, is, revise);
      if (own.size > 0) edits.set(is, own);
    }
  }
  return { catalog: withStrings(moved, edits), referrers, looseEnds };
}

/** Whether a name stands in a string other than as a word of its text. */
const namesId = (value: string, name: string): boolean =>
  ["(", ":", ".", "{"].some((mark) => value.includes(mark + name));

interface Change {
  from: string;
  to: string;
}

/** Edits the reference in place. */
function redirect(reference: Reference, renaming: Renaming): Change {
  const from = targetOf(reference).text;
  const to = renaming.apply(from);
  const { arg, annotation } = reference;
  const prefix = annotation.options.find(({ name }) => name === PREFIX_OPTION)?.value;
  const start = prefix?.type === "literal" ? prefix : { value: "" };
  if (from === to) return { from, to };
  if (arg?.type !== "literal") start.value = to;
  else if (to.startsWith(start.value)) arg.value = to.slice(start.value.length);
  else
    [start.value, arg.value] = to.endsWith(arg.value)
      ? [to.slice(0, -arg.value.length), arg.value]
      : ["", to];
  return { from, to };
}

/** Puts an end of the new id for an end of the old, the nearest in length first. A colon may follow a namespace. */
function likelyEdits(value: string, { from, to }: Change): Splice[] {
  const endsOf = (id: string): string[] =>
    id.split(".").map((_, index, names) => names.slice(index).join("."));
  const newEnds = endsOf(to);
  return endsOf(from).flatMap((end, depth) =>
    [...new Set([end, end.replace(".", ":")])].flatMap((written) => {
      const ends = [newEnds[depth] ?? to, ...newEnds];
      const withColons = ends.map((one) => one.replace(".", ":"));
      const texts = new Set(written === end ? [...ends, ...withColons] : withColons);
      return startsOf(written, value).flatMap((start) =>
        Array.from(texts, (text) => ({ start, end: start + written.length, text })),
      );
    }),
  );
}
