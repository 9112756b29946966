import type * as FormatJs from "@formatjs/icu-messageformat-parser";

type Name = "literal" | "argument" | "number" | "date" | "time" | "select" | "plural" | "pound" | "tag";

/** FormatJS's enum, for code that uses its trees and should not load its parser. The compiler checks the values. */
export const TYPE: Pick<typeof FormatJs.TYPE, Name> = {
  literal: 0,
  argument: 1,
  number: 2,
  date: 3,
  time: 4,
  select: 5,
  plural: 6,
  pound: 7,
  tag: 8,
};
