/**
 * Two multiplicative hashes of 32 bits. Locks, sheets and the names of exports hold their values, so those never change.
 * `crypto.subtle` would be missing on pages served over HTTP.
 */

type Units = string | Uint8Array;

/** @param shift Folds the high bits back in after each unit. */
export const fnv1a = (units: Units, shift?: number): number => mix(units, 0x811c9dc5, 0x01000193, shift);

/** With MurmurHash's factor. It is the second half where 32 bits are too few. */
export const secondHash = (units: Units): number => mix(units, units.length, 0x5bd1e995, 15);

function mix(units: Units, seed: number, factor: number, shift: number | undefined): number {
  let state = seed;
  for (let index = 0; index < units.length; index++) {
    const unit = typeof units === "string" ? units.charCodeAt(index) : (units[index] as number);
    state = Math.imul(state ^ unit, factor);
    if (shift) state ^= state >>> shift;
  }
  return state >>> 0;
}

/** The last digits of a hash, in base 36. */
export const digitsOf = (hash: number, length: number): string =>
  hash.toString(36).padStart(length, "0").slice(-length);
