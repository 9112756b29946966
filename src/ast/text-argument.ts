/** An element of React or Vue is told by a `key` that may be `null`. A snippet of Svelte is a function. */
type NoElement = { key?: NonNullable<unknown> | undefined; apply?: never };

/**
 * An argument of no particular type, in a call that gives a string: anything but `null`, `undefined`, and an element or
 * a list of them, which only parts can hold.
 */
export type TextArgument = NoElement &
  (
    | { toString(): string; [Symbol.iterator]?(): Iterator<TextArgument | null | undefined> }
    | { [name: string]: unknown }
  );
