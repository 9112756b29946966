/** Getters of a class count. What every object inherits does not. */
const read = (owner: unknown, key: string): unknown =>
  owner && typeof owner === "object" && (!(key in Object.prototype) || Object.hasOwn(owner, key))
    ? (owner as Record<string, unknown>)[key]
    : undefined;

/** Reads the key `a.b`, else the path `a`, `b`, else a key that is the same in NFC. */
export const readArgument = (args: unknown, name: string): unknown =>
  read(args, name) ??
  name.split(".").reduce(read, args) ??
  read(
    args,
    Object.keys((/[^ -~]/.test(name) && args) || {}).find((key) => key.normalize() === name.normalize()) ??
      name,
  );
