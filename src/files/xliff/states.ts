/** The state of a translation. In 1.2 the target has it, and in 2.0 the segment. */
import type { Splice } from "../splice.ts";
import { type Attributes, type Manner, setAttributes } from "../xml/write.ts";
import type { Segment, Version, XliffDocument } from "./document.ts";

export function stateOf({ element, target }: Segment, version: Version): string | undefined {
  return (version === 1 ? target : element)?.attributes.state;
}

/** Whether a state says that nobody has translated the segment yet. */
export const isNew = (state = ""): boolean => ["new", "initial", "needs-translation"].includes(state);

const REVIEWED = ["reviewed", "signed-off", "final"];

/** Tools say so in `state-qualifier`, in `subState`, or in a state of their own. */
const SUGGESTION = /(?:^|[:-])(?:mt|suggestion|fuzzy|needs-review)(?:$|-)/;

/** What the file says of a target that is no person's finished work, if it says anything. */
export function reviewMarkOf(segment: Segment, version: Version): string | undefined {
  const { element, target } = segment;
  const state = stateOf(segment, version) ?? "";
  const marks = [target?.attributes["state-qualifier"], element.attributes.subState, state];
  const isReviewed = REVIEWED.includes(state) || element.attributes.approved === "yes";
  const suggestion = isReviewed ? undefined : marks.find((mark) => mark && SUGGESTION.test(mark));
  return suggestion ?? (isNew(state) || state.startsWith("needs-") ? state : undefined);
}

export const TRANSLATED = "translated";

/** For a translation whose source has changed. */
export const OUTDATED = { 1: "needs-review-translation", 2: "initial" };

/** Changes a state that is written down. What qualified or approved the old one goes. */
export function changeState(
  segment: Segment,
  state: string,
  document: XliffDocument,
  manner: Manner,
): Splice[] {
  const { text, version } = document;
  const { element, target } = segment;
  const holder = version === 1 ? target : element;
  const attributes: Attributes = {
    state: holder?.attributes.state && state,
    subState: undefined,
    "state-qualifier": undefined,
  };
  return [
    ...(holder ? setAttributes(text, holder, attributes, manner) : []),
    ...(element.attributes.approved === "yes"
      ? setAttributes(text, element, { approved: "no" }, manner)
      : []),
  ];
}
