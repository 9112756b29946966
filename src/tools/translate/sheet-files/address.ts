const LETTER_COUNT = 26;
const CODE_OF_A = 65;

/** 0 is `A`, and 26 is `AA`. */
export function columnLetters(index: number): string {
  const before = index < LETTER_COUNT ? "" : columnLetters(Math.floor(index / LETTER_COUNT) - 1);
  return before + String.fromCharCode(CODE_OF_A + (index % LETTER_COUNT));
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * LETTER_COUNT + letter.charCodeAt(0) - CODE_OF_A + 1;
  return number - 1;
}

interface Address {
  column: string;
  row: number;
}

/** Reads an address such as `B7`. */
export function parseAddress(address: string): Address | undefined {
  const [, column, row] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(address) ?? [];
  return column ? { column, row: Number(row) } : undefined;
}
