import type * as Ftl from "@fluent/syntax";
import { MessageError } from "../../ast/errors.ts";
import { holdsCode } from "../../libraries/fluent/ids.ts";
import { explainJunk, parseResource } from "../../libraries/fluent/resource.ts";
import { duplicateKey, FileFault } from "../fault.ts";
import type { Comment, FileFormat, Leaf } from "../types.ts";
import { type CommentLine, descriptionsIn, readComment } from "./descriptions.ts";
import { readValue, type Value } from "./values.ts";

/** An entry's own value, or one of its attributes. */
interface Part extends Value {
  attribute: string | undefined;
  keyStart: number;
  keyEnd: number;
}

/** A message or a term. */
export interface Entry {
  name: string;
  /** With its comment. */
  start: number;
  keyStart: number;
  end: number;
  comment: CommentLine[];
  parts: Part[];
  /** Fluent ignores an entry whose name it has seen. */
  isRepeat: boolean;
}

const spanOf = ({ span }: Ftl.SyntaxNode): Ftl.Span => span as Ftl.Span;

/** Runs a step that parses, and tells of a limit as a file's reader does. */
export function withinLimits<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof MessageError)) throw thrown;
    throw new FileFault(thrown.message, thrown.range?.[0] ?? 0, "limit-exceeded");
  }
}

/**
 * A line that begins with a dot and is no attribute. The parser gives up the whole entry above it, which
 * `@fluent/bundle` keeps. At a star, both keep the entry and give up the line.
 */
const STRAY_DOT = /(\n *)\.(?!\[|[a-zA-Z][\w-]* *=)/g;

export function parseFile(text: string): { entries: Entry[]; faults: FileFault[] } {
  const entries: Entry[] = [];
  const faults: FileFault[] = [];
  const spellings = new Map<string, string>();
  for (const node of withinLimits(() => parseResource(text.replace(STRAY_DOT, "$1*"))).body) {
    if (node.type === "Junk") {
      const { sentence, offset } = explainJunk(node);
      // An entry that ends too soon fails where the next begins.
      const lastInJunk = spanOf(node).start + node.content.trimEnd().length;
      faults.push(new FileFault(sentence, Math.min(offset, lastInJunk)));
    } else if (node.type === "Message" || node.type === "Term") {
      const entry = readEntry(text, node);
      const [first, spelling] = [spellings.get(entry.name), text.slice(entry.keyStart, entry.end)];
      entry.isRepeat = first !== undefined;
      if (entry.isRepeat) faults.push(duplicateKey(entry.name, entry.keyStart, first === spelling));
      else spellings.set(entry.name, spelling);
      entries.push(entry);
    }
  }
  return { entries, faults };
}

function readEntry(text: string, node: Ftl.Message | Ftl.Term): Entry {
  const sigil = node.type === "Term" ? "-" : "";
  const keyStart = spanOf(node.id).start - sigil.length;
  const parts = node.attributes.map(({ id, value }): Part => {
    const { start, end } = spanOf(id);
    return { attribute: id.name, keyStart: start - 1, keyEnd: end, ...readValue(text, value) };
  });
  if (node.value)
    parts.unshift({
      attribute: undefined,
      keyStart,
      keyEnd: spanOf(node.id).end,
      ...readValue(text, node.value),
    });
  const comment = node.comment
    ? readComment(node.comment.content, new Set(parts.map(({ attribute }) => attribute)))
    : [];
  const { start, end } = spanOf(node);
  return { name: sigil + node.id.name, start, keyStart, end, comment, parts, isRepeat: false };
}

export const readFluent: FileFormat["read"] = (text, { syntaxName = "fluent" }) => {
  if (syntaxName !== "fluent")
    throw new FileFault(`An .ftl file holds the syntax fluent, and cannot hold ${syntaxName}.`, 0);
  const { entries, faults } = parseFile(text);
  return {
    leaves: entries.filter(({ isRepeat }) => !isRepeat).flatMap(leavesOf),
    faults,
    holdsDescriptions: true,
  };
};

function leavesOf({ name, comment, parts }: Entry): Leaf[] {
  const descriptions = descriptionsIn(comment, parts[0]?.attribute);
  return parts.map(({ attribute, value, keyStart, keyEnd, start, end }) => {
    const description = descriptions.get(attribute);
    const isCode = attribute !== undefined && holdsCode(attribute, value);
    const path = [attribute === undefined ? name : `${name}.${attribute}`];
    return {
      path,
      value,
      keyStart,
      keyEnd,
      start,
      end,
      ...(description && { description }),
      ...(isCode && { isForPeople: true }),
    };
  });
}

/** Those of groups and of the file, and those that stand alone. */
export function findFluentComments(text: string): Comment[] {
  return parseResource(text).body.flatMap((node) =>
    node.type === "Comment" || node.type === "GroupComment" || node.type === "ResourceComment"
      ? { start: spanOf(node).start, text: node.content.trim() }
      : [],
  );
}
