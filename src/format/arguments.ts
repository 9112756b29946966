/** An MF2 name cannot begin with a digit, so the position 0 is spelled `_0`. */
const POSITION = /^_\d+(\.|$)/;

/** Reads the key `a.b`, else a key that is the same in NFC, else the path `a`, `b`. `_0` may also be `0`. */
export function readArgument(args: unknown, name: string): unknown {
  return (
    readKey(args, name) ??
    (POSITION.test(name) ? readArgument(args, name.slice(1)) : readEquivalentKey(args, name)) ??
    name.split(".").reduce(readKey, args)
  );
}

/** Getters of a class count. What every object inherits does not. */
function readKey(owner: unknown, key: string): unknown {
  if (!owner || typeof owner !== "object") return undefined;
  if (key in Object.prototype && !Object.hasOwn(owner, key)) return undefined;
  return (owner as Record<string, unknown>)[key];
}

function readEquivalentKey(args: unknown, name: string): unknown {
  const isAscii = /^[ -~]*$/.test(name);
  if (isAscii) return undefined;
  const key = Object.keys(args ?? {}).find((key) => key.normalize() === name.normalize());
  return readKey(args, key ?? name);
}
