/** What the edited cells of one message in one locale come to. Several may be for the same segment. */
import type { Pattern } from "../../../ast/nodes.ts";
import type { Draft, Segment } from "../segments/index.ts";
import { type Edit, judgeCell } from "./judge-cell.ts";
import { nameOf } from "./place.ts";
import type { Present } from "./present.ts";
import type { Place } from "./types.ts";

interface SoundEdits {
  patterns: Map<Segment, Pattern>;
  /** Their cells. */
  places: Place[];
  hasRefusal: boolean;
}

/** A cell's word on its segment. With no pattern, it is for what the catalog has. */
interface Claim {
  place: Place;
  text: string;
  pattern?: Pattern;
}

export function judgeEdits(
  edits: readonly Edit[],
  draft: Draft,
  present: Present,
  refuse: (place: Place, reason: string) => void,
  notices: string[],
): SoundEdits {
  const claimsBySegment = new Map<Segment, [Claim, ...Claim[]]>();
  const sound: SoundEdits = { patterns: new Map(), places: [], hasRefusal: false };
  for (const edit of edits) {
    const { cell } = edit;
    const { place } = cell;
    const verdict = judgeCell(edit, draft, present);
    if (verdict.is === "refused") {
      refuse(place, verdict.reason);
      sound.hasRefusal = true;
    } else if (verdict.is === "respelled") {
      notices.push(
        `${nameOf(place)} has ${cell.text} where the catalog has ${verdict.text}. Spreadsheets do that, so it is not saved.`,
      );
    } else {
      const earlier = claimsBySegment.get(verdict.segment);
      if (earlier) earlier.push({ ...verdict, place });
      else claimsBySegment.set(verdict.segment, [{ ...verdict, place }]);
    }
  }

  for (const [segment, claims] of claimsBySegment) {
    const [first] = claims;
    const rival = claims.find(({ text }) => text !== first.text);
    if (rival) {
      for (const { place, text } of claims) {
        const other = nameOf((text === first.text ? rival : first).place);
        refuse(place, `${other} has another translation of the same text. Keep one of them.`);
      }
      sound.hasRefusal = true;
    } else if (first.pattern) {
      sound.patterns.set(segment, first.pattern);
      sound.places.push(first.place);
    }
  }
  return sound;
}
