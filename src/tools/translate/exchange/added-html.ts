/** An app may put a text that has tags into a page as it is, so a translator may bring in no HTML that the source lacks. */
import { patternMessage } from "../../../ast/pattern.ts";
import { quoted } from "../segments/checks.ts";
import { type Draft, type Segment, sourceCell, translationCell } from "../segments/index.ts";

/** As a browser reads it. A tag that is never closed ends at a later `>` of the page. */
const TAG = /<(\/?[a-z][^\s/>]*|[!?])((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)>?/gi;
/** One with no value does no harm. */
const ATTRIBUTE = /(?<![^\s/="'])([^\s/="']+)\s*=\s*("[^"]*"|'[^']*'|\S*)/g;
const BRACKETED = /<[^<>]*>/g;

/** Their values are for people, and so are translated. */
const WORDED_ATTRIBUTES = ["alt", "aria-label", "dir", "hreflang", "lang", "placeholder", "title"];
/** A page may have another address in each language. */
const PAGE_ADDRESS = /^["']?(?:https?:|mailto:|[/#])/i;

/** Those that do something with no attribute. */
const ELEMENTS = new Set(
  `a b big blockquote br button center code dd del details dialog div dl dt em embed font form frameset h1 h2 h3 h4 h5 h6 hr i
  iframe img input ins kbd li marquee mark math noembed noframes noscript object ol p plaintext pre q s script select small span
  strike strong style sub sup svg table td template textarea th title tr tt u ul video xmp`.split(/\s+/),
);

/** The tags of any variant count as known, and so do those of the old translation. */
export function explainAddedHtml(text: string, { segments }: Draft): string | undefined {
  if (!text.includes("<")) return undefined;
  const models = segments.flatMap((segment) => [
    sourceCell(segment),
    translationCell(segment),
    asInFile(segment),
  ]);
  const known = models.flatMap(tagsIn);
  const hasWords = models.some((model) => model.match(BRACKETED)?.some(isWord));
  const isKnown = ({ name, attributes }: Tag): boolean =>
    known.some((model) => model.name === name && attributes.every((one) => model.attributes.includes(one)));
  const isProse = ({ written }: Tag): boolean => isWord(written) && (hasWords || /@|:\/\//.test(written));
  const added = tagsIn(text).find((tag) => !isKnown(tag) && !isProse(tag));
  return (
    added &&
    `It has ${quoted(added.written)}, which the source does not. A page could take that for HTML, so remove it.`
  );
}

/** A translator may type placeholders as the file has them, and C's `%<PRIu64>` looks like a tag. */
function asInFile({ syntax, source }: Segment): string {
  return syntax?.serializeMessage(patternMessage(source), { onError() {} }) ?? "";
}

interface Tag {
  written: string;
  name: string;
  /** Each with its value, unless a translator may change that. */
  attributes: string[];
}

function tagsIn(text: string): Tag[] {
  return Array.from(text.matchAll(TAG), ([written, name = "", rest = ""]) => ({
    written,
    name: name.toLowerCase(),
    attributes: Array.from(rest.matchAll(ATTRIBUTE), ([, spelled = "", value = ""]) => {
      const key = spelled.toLowerCase();
      const isFree = WORDED_ATTRIBUTES.includes(key) || (key === "href" && PAGE_ADDRESS.test(value));
      return isFree ? key : `${key}=${value.replace(/^(["'])(.*)\1$/s, "$2")}`;
    }),
  }));
}

/** As in `copy <file name>`, which becomes `copy <Dateiname>`, or a mail address. */
function isWord(written: string): boolean {
  const name = /^<(\p{L}[^\s/<=>]*)(?:[\s/][^<=>]*)?>$/u.exec(written)?.[1];
  return name !== undefined && !ELEMENTS.has(name.toLowerCase());
}
