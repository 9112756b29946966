/** Reads the key `a.b`, else the path `a`, `b`, else a key that is the same in NFC. */
export function readArgument(args: unknown, name: string): unknown {
  return (
    read(args, name) ??
    name.split(".").reduce(read, args) ??
    read(args, Object.keys(args ?? {}).find((key) => key.normalize() === name.normalize()) ?? name)
  );
}

/** Getters of a class count. What every object inherits does not. */
function read(owner: unknown, key: string): unknown {
  if (typeof owner !== "object" || owner === null) return undefined;
  if (key in Object.prototype && !Object.hasOwn(owner, key)) return undefined;
  return (owner as Record<string, unknown>)[key];
}
