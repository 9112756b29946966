/** The state of a translation. In 1.2 the target has it, and in 2.0 the segment. */
import type { Splice } from "../splice.ts";
import { type Attributes, type Manner, setAttributes } from "../xml/write.ts";
import type { Segment, Version, XliffDocument } from "./document.ts";

export function stateOf({ element, target }: Segment, version: Version): string | undefined {
  return (version === 1 ? target : element)?.attributes.state;
}

export const isNew = (state: string | undefined): boolean => state === "new" || state === "initial";

export const needsReview = (state: string | undefined): boolean =>
  isNew(state) || /^needs-/.test(state ?? "");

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
  const attributes: Attributes = { state, subState: undefined, "state-qualifier": undefined };
  return [
    ...(holder?.attributes.state ? setAttributes(text, holder, attributes, manner) : []),
    ...(element.attributes.approved === "yes"
      ? setAttributes(text, element, { approved: "no" }, manner)
      : []),
  ];
}
