/** A message's meaning in a few characters: a hash of its shape, and if it has arguments, one of their names. */

import type { Message } from "../../ast/nodes.ts";
import { digitsOf, fnv1a, secondHash } from "../../meaning/hash.ts";
import { matcherOf } from "../../meaning/matcher.ts";
import { meaningOf, spellText } from "./meaning.ts";

const SHAPE_LENGTH = 8;
const NAMES_LENGTH = 4;

/** What joins the two hashes. */
const BY_NAME = ".";
const BY_POSITION = "#";

/** What sets off the hash of a source's selecting arguments. */
const SELECTING = "~";

export const FINGERPRINT = /^[0-9a-z]{8}(?:[.#][0-9a-z]{4})?(?:~[0-9a-z]{4})?$/;

export function fingerprintOf(message: Message, locale: string): string {
  const { shape, names } = meaningOf(message, locale);
  if (names.length === 0) return hash(shape, SHAPE_LENGTH);
  const joint = names.every((name) => /^\d+$/.test(name)) ? BY_POSITION : BY_NAME;
  return hash(shape, SHAPE_LENGTH) + joint + hash(names.join(" "), NAMES_LENGTH);
}

/** That of a message which is this text and nothing else. */
export function fingerprintOfText(text: string): string {
  return hash(spellText(text), SHAPE_LENGTH);
}

/** The arguments that select go by their roles in a fingerprint. For a source, their names are added to it. */
export function sourceFingerprintOf(message: Message, locale: string): string {
  const fingerprint = fingerprintOf(message, locale);
  if (message.selectors.length === 0) return fingerprint;
  const names = new Set(matcherOf(message, locale).columns.map(({ arg }) => arg));
  return fingerprint + SELECTING + hash([...names].sort().join(" "), NAMES_LENGTH);
}

/** A source's fingerprint as that of any other message. */
export function withoutSelecting(fingerprint: string): string {
  const end = fingerprint.indexOf(SELECTING);
  return end < 0 ? fingerprint : fingerprint.slice(0, end);
}

/** Says no where one of them does not have the names. */
export function selectOnOtherNames(a: string, b: string): boolean {
  const [first, second] = [a, b].map((fingerprint) => fingerprint.split(SELECTING)[1]);
  return first !== undefined && second !== undefined && first !== second;
}

export function shapeOf(fingerprint: string): string {
  return fingerprint.slice(0, SHAPE_LENGTH);
}

/** Names are compared with names and positions with positions, since `convert` can turn the one into the other. */
export function isSame(first: string, second: string): boolean {
  const [a, b] = [withoutSelecting(first), withoutSelecting(second)];
  return a === b || (a[SHAPE_LENGTH] !== b[SHAPE_LENGTH] && shapeOf(a) === shapeOf(b));
}

/** A fingerprint is only compared with those of the same message, so it can be short. */
function hash(text: string, length: number): string {
  return digitsOf(fnv1a(text, 13), length / 2) + digitsOf(secondHash(text), length / 2);
}
