/**
 * Completes placeholders, tags and references in any syntax. Each is spelled as the source message has it, or else as
 * the syntax writes it, and is then held against what has been typed.
 */
import type { Message, PatternElement, Range } from "../../../ast/nodes.ts";
import { elementsOf } from "../../../ast/pattern.ts";
import { INHERIT_OPTION, REFERENCE } from "../../../ast/references.ts";
import { call, type Literals } from "../../../meaning/annotations.ts";
import { serializePattern } from "../../../serialize/serialize.ts";
import type { Completion, MessageOptions } from "../types.ts";

export interface Placeholder extends Pick<Completion, "label" | "kind" | "detail"> {
  /** Together these three are its spelling. */
  opening: string;
  name: string;
  closing: string;
}

/** A string with its tree, which has ranges. */
export interface Spelled {
  source: string;
  tree: Message;
}

/** @param variables With the type of each, if that is known. */
export function placeholdersFor(
  variables: Map<string, string | undefined>,
  models: Spelled[],
  options: MessageOptions,
): Placeholder[] {
  const written = models.flatMap(({ source, tree }) =>
    elementsOf(tree).flatMap((node) => (node.range ? { node, spelling: source.slice(...node.range) } : [])),
  );
  const ofVariables = [...variables].flatMap(([name, detail]) => {
    const arg = { type: "variable-reference", name } as const;
    const own = written.find(
      ({ node, spelling }) =>
        node.type === "expression" &&
        node.arg?.type === arg.type &&
        node.arg.name === name &&
        // A lone sign stands for the variable only where it is, and a call around it would hide how it begins.
        /^.{2,}$/.test(spelling) &&
        !/\p{L}/u.test(split(spelling, name).opening),
    );
    const spelling = own?.spelling ?? spell({ type: "expression", arg }, options);
    if (!spelling) return [];
    const parts = split(spelling, name);
    const label = parts.name === name || parts.opening.includes("{") ? parts.name : spelling;
    return { label, kind: "variable", detail, ...parts } as const;
  });
  const ofTags = written.flatMap(({ node, spelling }) => {
    if (node.type === "text" || node.type === "expression") return [];
    const label = node.type === "markup-end" ? `/${node.name}` : node.name;
    return { label, kind: "tag", ...split(spelling, node.name) } as const;
  });
  return [...ofVariables, ...new Map(ofTags.map((tag) => [tag.label, tag])).values()];
}

/** A catalog has many ids, so none is spelled until a reference has been begun. */
export function referencesFor(ids: Iterable<string>, before: string, options: MessageOptions): Placeholder[] {
  const spellWith = (value: string, literals?: Literals): string | undefined =>
    spell(
      { type: "expression", arg: { type: "literal", value }, annotation: call(REFERENCE, literals) },
      options,
    );
  // Some messages can be shown only with none of the caller's arguments.
  const spellId = (id: string): string | undefined =>
    spellWith(id) ?? spellWith(id, { [INHERIT_OPTION]: "false" });
  const { opening, closing } = split(spellId("id") ?? "", "id");
  if (!opening || !squeezed(before.replace(TYPED_NAME, "")).endsWith(squeezed(opening))) return [];
  return [...ids].flatMap((label) => {
    const spelling = spellId(label);
    if (!spelling?.startsWith(opening) || !spelling.endsWith(closing)) return [];
    const name = spelling.slice(opening.length, spelling.length - closing.length);
    return { label, kind: "id", opening, name, closing } as const;
  });
}

function spell(node: PatternElement, options: MessageOptions): string | undefined {
  let isWritable = true;
  const onError = (): void => {
    isWritable = false;
  };
  const spelling = serializePattern([node], { ...options, onError });
  return isWritable ? spelling : undefined;
}

/** A positional placeholder has no name in it, and a library may have its own for one. The first word then counts. */
function split(spelling: string, wanted: string): Pick<Placeholder, "opening" | "name" | "closing"> {
  const name = spelling.includes(wanted) ? wanted : (/\w+/.exec(spelling)?.[0] ?? "");
  const at = spelling.indexOf(name);
  return { opening: spelling.slice(0, at), name, closing: spelling.slice(at + name.length) };
}

/** It is tried only where a name begins, so that the search takes time in step with the text. */
const TYPED_NAME = /(?<![\p{L}\p{M}\p{N}_.-]:?)(?:[\p{L}\p{N}_-][\p{L}\p{M}\p{N}_.:-]*)?$/u;
const TYPED_WORD = /(?<![\p{L}\p{M}\p{N}_])[\p{L}\p{M}\p{N}_]*$/u;
export const REST_OF_NAME = /^[\p{L}\p{M}\p{N}_]*(?:[.:-][\p{L}\p{M}\p{N}_]+)*/u;

const PARTNERS: Record<string, string> = { "{": "}", "(": ")", "<": ">", "[": "]" };

const squeezed = (text: string): string => text.replaceAll(" ", "");

/** Each completion is a whole placeholder, but where the one at the cursor already goes on. */
export function completePlaceholders(
  placeholders: Placeholder[],
  source: string,
  offset: number,
  mayBeBegun: boolean,
): Completion[] {
  const before = source.slice(0, offset);
  const lead = before.replace(TYPED_NAME, "");
  const nameEnd = offset + (REST_OF_NAME.exec(source.slice(offset))?.[0].length ?? 0);
  const begun = placeholders.flatMap(({ opening, name, closing, ...about }): Completion[] => {
    const typed = mayBeBegun ? typedOf(opening, lead) : "";
    if (!typed) return [];
    const closers = closersAt(source, nameEnd, typed);
    const goesOn = closers === undefined;
    const range: Range = [lead.length - typed.length, nameEnd + (closers?.length ?? 0)];
    return [{ ...about, range, text: opening + name + (goesOn ? "" : closing), filterText: typed + name }];
  });
  if (begun.length > 0 || (mayBeBegun && /[{$#/<%]$/.test(lead) && lead.includes("{"))) return begun;

  // In running text they would be in the way of every word.
  const word = TYPED_WORD.exec(before)?.[0] ?? "";
  return placeholders
    .filter(({ name }) => name.toLowerCase().startsWith(word.toLowerCase()))
    .map(({ opening, name, closing, ...about }) => ({
      ...about,
      range: [offset - word.length, offset],
      text: opening + name + closing,
      filterText: name,
    }));
}

/** The end of a text that is the start of an opening, with any spaces in it. */
function typedOf(opening: string, lead: string): string {
  const signs = squeezed(opening);
  const tail = lead.slice(-2 * opening.length - 2);
  for (let start = 0; start < tail.length; start++) {
    const typed = tail.slice(start);
    // Only a bracket can have a space behind it: "50% of" begins nothing.
    const fits = typed.includes(" ")
      ? typed[0] === "{" && signs.startsWith(squeezed(typed))
      : signs.startsWith(typed);
    if (fits) return typed;
  }
  return "";
}

/**
 * The brackets that close what has been typed, as editors add them, or "" where it is still open. Gives nothing where
 * the placeholder has more in it.
 */
function closersAt(source: string, at: number, typed: string): string | undefined {
  const opened = [...typed].filter((char) => char in PARTNERS);
  const [open = ""] = opened;
  const close = PARTNERS[open];
  if (!close) return "";
  const rest = source.slice(at);
  // A closing brace may be that of the variant around it.
  const isClosed = source.split(close).length >= source.split(open).length;
  const [closers = ""] = new RegExp(`^ *\\${close}{1,${opened.length}}`).exec(rest) ?? [];
  if (closers) return isClosed ? closers : "";
  const goesOn = /^(\s*([,:@|/(]|->)|\s+\S+=)/.test(rest) && (isClosed || /^\s*(->|,\s*\w+\s*,)/.test(rest));
  return goesOn ? undefined : "";
}
