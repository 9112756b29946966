/** The first index below `length` that fits, or else `length`. All later ones must fit too. */
export function firstIndex(length: number, fits: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >> 1;
    if (fits(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
