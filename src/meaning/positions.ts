/** An MF2 name cannot begin with a digit, so it spells the position 0 as `_0`. This gives the position back. */
export function asPosition(name: string): string {
  return /^_\d+$/.test(name) ? name.slice(1) : name;
}
