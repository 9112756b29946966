/** Reads a machine's reply, which is seldom quite XML. It must have each code of the source, once. */
import { MAX_SOURCE_LENGTH } from "../../../ast/limits.ts";
import { checkNesting, EMPTY, quoted } from "./checks.ts";
import { BRACED_NAME, ENTITY, HTML_TAG } from "./protect.ts";
import { type Scanned, scanXml } from "./scan-xml.ts";
import type { Reading, Segment, XmlOptions } from "./types.ts";
import { type Code, patternOf, type Token, tokensOf, trimTokens } from "./xml.ts";

type CodeToken = Exclude<Token, { type: "text" }>;

/** No language is this much longer than another. A model that repeats itself is. */
const longestReply = (sourceLength: number): number => 10 * sourceLength + 200;

const MADE_UP = new RegExp(
  [HTML_TAG, ENTITY, BRACED_NAME, /```|~~~|<!\[CDATA\[|<[!?]|<\/|<[xg]\b|\ufffd/]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/** @param options Those that `toXml` had. */
export function readXml(segment: Segment, reply: unknown, options: XmlOptions = {}): Reading {
  if (typeof reply !== "string") return { reason: "The reply is not text." };
  if (reply.length > MAX_SOURCE_LENGTH) return { reason: "The reply is far longer than its source." };
  const source = tokensOf(segment, options);
  const resolved = resolve(scanXml(reply), source.tokens);
  if (typeof resolved === "string") return { reason: resolved };

  const { tokens } = trimTokens(resolved);
  const pattern = patternOf({ ...source, tokens });
  const reason =
    checkText(tokens, source.tokens) ?? checkCodes(tokens, source.tokens) ?? checkNesting(segment, pattern);
  return reason ? { reason } : { pattern };
}

const codesIn = (tokens: Token[]): CodeToken[] => tokens.filter((token) => token.type !== "text");
const textIn = (tokens: Token[]): string =>
  tokens.map((token) => (token.type === "text" ? token.value : " ")).join("");

/** Gives each tag its code, or a reason. */
function resolve(scanned: Scanned[], source: Token[]): Token[] | string {
  const codes = new Map(codesIn(source).map((token) => [`${token.type} ${token.id}`, token]));
  const tokens: Token[] = [];
  const addText = (value: string): void => {
    const last = tokens.at(-1);
    if (last?.type === "text") last.value += value;
    else if (value) tokens.push({ type: "text", value });
  };
  const open: CodeToken[] = [];
  const seen = new Set<CodeToken>();
  for (const item of scanned) {
    if (item.type === "text") {
      addText(item.value);
      continue;
    }
    const id = item.type === "close" ? open.pop()?.id : item.id;
    const token = codes.get(`${item.type} ${id}`);
    if (!token && item.type === "close") return "It closes a tag that is not open.";
    if (!token) return `It has ${quoted(item.raw)}, which the source does not.`;
    if (seen.has(token)) return `It has ${token.code.name} twice.`;
    seen.add(token);
    if (item.type === "open") open.push(token);

    const words = item.type === "x" ? wordsAround(item.content, token.code) : { before: "", after: "" };
    if (!words) return `It has words in the place of ${token.code.name}.`;
    const isSampleOutside =
      item.type === "x" && !/\p{Nd}/u.test(item.content) && hasLeaked(token, scanned, source);
    if (isSampleOutside) return `It has the sample number in the place of ${token.code.name}.`;
    addText(words.before);
    tokens.push(token);
    addText(words.after);
  }
  return open[0] ? `${open[0].code.name} is opened and not closed.` : tokens;
}

/** A machine may respell a sample, and may pull the next word into its tag. Gives nothing if words would be lost. */
function wordsAround(
  content: string,
  { sample, nodes }: Code,
): { before: string; after: string } | undefined {
  const [first] = nodes;
  const trimmed = content.trim();
  const isEcho = trimmed === "" || (first?.type === "text" && trimmed === first.value);
  if (isEcho) return { before: "", after: "" };
  if (sample === undefined) return undefined;
  const numbers = [...content.matchAll(/[-−]?\p{Nd}+(?:[.,'’٫٬\s]\p{Nd}+)*/gu)];
  const [number] = numbers;
  if (!number) return /\s/.test(trimmed) ? undefined : { before: "", after: "" };
  if (numbers.length > 1) return undefined;
  return { before: content.slice(0, number.index), after: content.slice(number.index + number[0].length) };
}

/** As in `<x id="1"/> 5 files`, which would show a 5 for every count. */
function hasLeaked({ code: { sample } }: CodeToken, scanned: Scanned[], source: Token[]): boolean {
  if (sample === undefined) return false;
  const count = (items: (Scanned | Token)[]): number =>
    items
      .flatMap((item) => (item.type === "text" && item.value.match(/\d+(?:[.,]\d+)?/g)) || [])
      .filter((number) => Number(number.replace(",", ".")) === Math.abs(sample)).length;
  return count(scanned) > count(source);
}

function checkText(tokens: Token[], source: Token[]): string | undefined {
  const text = textIn(tokens);
  const sourceText = textIn(source);
  if (!/[^\s\p{Cf}]/u.test(text) && /[\p{L}\p{N}]/u.test(sourceText)) return EMPTY;
  if (tokens.length === 0 && source.length > 0) return EMPTY;
  if (text.length > longestReply(sourceText.length)) return "The reply is far longer than its source.";
  const madeUp = text.match(MADE_UP)?.find((found) => !sourceText.includes(found));
  return madeUp && `It has ${quoted(madeUp)}, which the source does not.`;
}

function checkCodes(tokens: Token[], source: Token[]): string | undefined {
  const seen = new Set(tokens);
  const lost = codesIn(source).filter((token) => !seen.has(token) && token.type !== "close");
  if (lost.length > 0)
    return `It lacks ${lost.map(({ code }) => code.name).join(" ")}, which the source has.`;

  const wasEmpty = emptyPairs(source);
  const emptied = [...emptyPairs(tokens)].find((token) => !wasEmpty.has(token));
  if (emptied) return `${emptied.code.name} has lost its text.`;
  const unpaired = (list: Token[]): CodeToken[] =>
    codesIn(list).filter(({ type, code }) => type === "x" && code.tag);
  const order = unpaired(source);
  const moved = unpaired(tokens).find((token, index) => token.code.name !== order[index]?.code.name);
  return moved && `${moved.code.name} has changed places with another tag.`;
}

function emptyPairs(tokens: Token[]): Set<CodeToken> {
  const shown = tokens.filter((token) => token.type !== "text" || token.value.trim());
  return new Set(
    codesIn(shown.filter(({ type }, index) => type === "open" && shown[index + 1]?.type === "close")),
  );
}
