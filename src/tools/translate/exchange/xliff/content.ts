/** Spells a unit's source and target as cells, whichever inline elements a tool chose for the codes. */
import { XmlElement, XmlText } from "@rgrove/parse-xml";
import { characterOf } from "../../../../files/xliff/parts.ts";
import { childrenNamed, localName, textOf } from "../../../../files/xml/read.ts";
import { joinPieces } from "../../segments/index.ts";

interface Content {
  text: string;
  fault?: string;
}

type Edge = "placeholder" | "open" | "close";

type Part = { type: "text"; value: string } | { type: Edge; spelling: string };

/** The elements that are one code. `it` is an opening or a closing one, by its `pos`. */
const EDGES = new Map<string, Edge>([
  ["ph", "placeholder"],
  ["x", "placeholder"],
  ["sc", "open"],
  ["bx", "open"],
  ["bpt", "open"],
  ["it", "open"],
  ["ec", "close"],
  ["ex", "close"],
  ["ept", "close"],
]);

const PAIRS = ["pc", "g"];

/** A placeholder or a tag, as a cell spells it. */
const SPELLING = /\{[$#/@|:](?:[^\\{}]|\\.)*\}/gs;

/** Gives a reader of the unit's content. Read the source first: a target's codes may have nothing but its ids. */
export function createContentReader(unit: XmlElement, text: string): (holders: XmlElement[]) => Content {
  const data = new Map(
    childrenNamed(unit, "originalData")
      .flatMap((holder) => childrenNamed(holder, "data"))
      .map((element) => [element.attributes.id, charactersOf(element, text)]),
  );
  const known = new Map<string, string>();
  /** In 1.2 a closing code has an id of its own, and shares a `rid` with the opening one. */
  const openingIds = new Map<string | undefined, string | undefined>();

  const spell = (element: XmlElement, edge: Edge): string | undefined => {
    const { id, rid, startRef, copyOf } = element.attributes;
    if (edge === "open" && rid !== undefined) openingIds.set(rid, id);
    const key = `${edge} ${copyOf ?? startRef ?? openingIds.get(rid) ?? id}`;
    const spelling = ownSpelling(element, edge, data, text) ?? known.get(key);
    if (spelling && !known.has(key)) known.set(key, spelling);
    return spelling;
  };

  return (holders) => {
    const parts: Part[] = [];
    let fault: string | undefined;
    const addCode = (element: XmlElement, type: Edge): void => {
      const spelling = spell(element, type);
      if (spelling) parts.push({ type, spelling });
      else fault ??= `The source has no code like this <${element.name}>. Use only the source's codes.`;
    };
    const visit = (parent: XmlElement): void => {
      for (const node of parent.children) {
        if (node instanceof XmlText) parts.push({ type: "text", value: textOf(text, node) });
        else if (node instanceof XmlElement) visitElement(node);
      }
    };
    const visitElement = (element: XmlElement): void => {
      const character = characterOf(element);
      const edge = element.attributes.pos === "close" ? "close" : EDGES.get(localName(element));
      if (character) parts.push({ type: "text", value: character });
      else if (edge) addCode(element, edge);
      else if (PAIRS.includes(localName(element))) {
        addCode(element, "open");
        visit(element);
        addCode(element, "close");
      } else if (!isDeleted(element)) visit(element);
    };
    holders.forEach(visit);
    return { text: joinPieces(parts), fault };
  };
}

/** What an element says of its code: its original data, its content, or how it is shown. */
function ownSpelling(
  element: XmlElement,
  edge: Edge,
  data: ReadonlyMap<string | undefined, string>,
  text: string,
): string | undefined {
  const { attributes } = element;
  const isPair = PAIRS.includes(localName(element));
  const suffix = !isPair ? "" : edge === "open" ? "Start" : "End";
  const candidates = [
    data.get(attributes[`dataRef${suffix}`] ?? ""),
    isPair ? undefined : textOf(text, element),
    attributes[`equiv${suffix}`],
    attributes[`disp${suffix}`],
    attributes["equiv-text"],
  ];
  const spellings = candidates.map((candidate) => candidate?.match(SPELLING)).find(Boolean);
  if (edge !== "close") return spellings?.[0];
  return spellings?.findLast((spelling) => spelling.startsWith("{/"));
}

function charactersOf(element: XmlElement, text: string): string {
  const pieces = element.children.map(
    (node) => (node instanceof XmlElement && characterOf(node)) || textOf(text, node),
  );
  return pieces.join("");
}

/** A tracked change keeps the text that someone struck out. */
function isDeleted({ attributes: { mtype = "" } }: XmlElement): boolean {
  return /^x-(?:\w+-)?deleted$/.test(mtype);
}
