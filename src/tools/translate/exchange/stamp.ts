/**
 * A stamp records a row as it was exported: `m4k2p9x-81bq0w/en:0f3a1c/de:7hq2ze/pl:`. It has a digest of the row's id and
 * variant, a checksum, a digest of the whole source message, and one of each cell. It names its locales, so columns may move
 * or go. It begins with a letter and has no space or comma, so that no spreadsheet takes it for anything but text.
 */
import { withLineFeeds } from "../../../files/line-feeds.ts";
import { digitsOf, fnv1a } from "../../../meaning/hash.ts";
import { normalLabel } from "../segments/index.ts";

export interface Stamp {
  key: string;
  /** The digest of the source message, with all its variants. */
  source: string;
  /** By locale, the source first, the digest of each cell. That of an empty cell is "". */
  digests: ReadonlyMap<string, string>;
  /** The locales whose translation was outdated or marked for review. */
  inReview: readonly string[];
}

export interface RowKey {
  id: string;
  variant: string;
}

interface StampedCell {
  locale: string;
  text: string;
  isInReview?: boolean;
}

const DIGEST_LENGTH = 6;
const KEY_LENGTH = 4;
const CHECK_LENGTH = 2;
const IN_REVIEW = "?";
const STAMP = /\bm(?<key>[0-9a-z]{4})(?<check>[0-9a-z]{2})-(?<body>[0-9a-z]*(?:\/[\w-]+:[0-9a-z]*\??)+)/;

export const holdsStamp = (text: string): boolean => STAMP.test(text);

/** @param source The digest of the source message. */
export function writeStamp(row: RowKey, source: string, cells: readonly StampedCell[]): string {
  const key = keyOf(row);
  const written = cells.map(
    ({ locale, text, isInReview }) => `${locale}:${digestOf(text)}${isInReview ? IN_REVIEW : ""}`,
  );
  const body = [source, ...written].join("/");
  return `m${key}${hash(key + body, CHECK_LENGTH)}-${body}`;
}

export function readStamp(text: string): Stamp | "missing" | "damaged" {
  if (text.trim() === "") return "missing";
  const { key = "", check, body = "" } = STAMP.exec(text)?.groups ?? {};
  if (check !== hash(key + body, CHECK_LENGTH)) return "damaged";
  const [source = "", ...cells] = body.split("/");
  const digests = new Map<string, string>();
  const inReview: string[] = [];
  for (const cell of cells) {
    const [locale = "", digest = ""] = cell.split(":");
    digests.set(locale, digest.replace(IN_REVIEW, ""));
    if (digest.endsWith(IN_REVIEW)) inReview.push(locale);
  }
  return { key, source, digests, inReview };
}

/** A stamp gets into another row where only some columns are sorted. */
export function belongsTo(stamp: Stamp, row: RowKey): boolean {
  return stamp.key === keyOf(row);
}

/** Neither line ends, which spreadsheets change as they please, nor the way in which accents are composed count. */
export function digestOf(text: string): string {
  return text === "" ? "" : hash(withLineFeeds(text).normalize(), DIGEST_LENGTH);
}

function keyOf({ id, variant }: RowKey): string {
  return hash(`${withLineFeeds(id).normalize().trim()}\0${normalLabel(variant)}`, KEY_LENGTH);
}

/** A digest is only compared with others of the same cell, so 31 bits are plenty. */
function hash(text: string, length: number): string {
  return digitsOf(fnv1a(text, 15), length);
}
