/** Case and separators do not tell names apart. */
const lettersOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/**
 * Whether one name is the other with a slip of the hand: a letter more, less or wrong, or two in each other's place.
 * Short names and numbered ones differ that little on purpose.
 */
export function isSlip(wrong: string, right: string): boolean {
  const [a, b] = [lettersOf(wrong), lettersOf(right)];
  if (a === b) return true;
  if (b.length < 4 || a.replace(/\D/g, "") !== b.replace(/\D/g, "")) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at), b.slice(at)];
  const swapped = `${restA.charAt(1)}${restA.charAt(0)}${restA.slice(2)}`;
  return swapped === restB || [restA, restA.slice(1)].includes(restB.slice(1)) || restA.slice(1) === restB;
}
