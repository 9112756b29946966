/** The names under which a tree keeps what only Fluent has. */
import type { Attribute } from "../../ast/nodes.ts";

/** Before the name of an attribute that keeps an option which `@fluent/bundle` ignores. */
export const IGNORED_PREFIX = "fluent:";

export const isIgnoredOption = ({ name }: Attribute): boolean => name.startsWith(IGNORED_PREFIX);

/** Before the position of a function's second and later arguments, which become options: `fluent:arg1`. */
export const POSITION_PREFIX = "fluent:arg";

/** Begins the name of a local that gives a literal its type. No variable of Fluent's begins with `_`. */
export const LITERAL_LOCAL = "_literal";

export const isNumberLiteral = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);
