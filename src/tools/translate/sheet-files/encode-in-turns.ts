const TURN_LENGTH = 2 ** 15;

/** The pieces of a text as UTF-8. One string of them all, or a buffer for each, would take several times the memory. */
export function encodeInTurns(pieces: Iterable<string>): Buffer {
  const turns: Buffer[] = [];
  let waiting = "";
  for (const piece of pieces) {
    waiting += piece;
    if (waiting.length < TURN_LENGTH) continue;
    turns.push(Buffer.from(waiting));
    waiting = "";
  }
  return Buffer.concat([...turns, Buffer.from(waiting)]);
}
