/** Writes `findLocale`. The modules import no package, so what `format` would choose is worked out here and kept as a table. */
import { toLanguageTag } from "../../registry/language-tag.ts";
import { literal } from "./argument-types.ts";
import type { Frame } from "./frame.ts";
import { findServing } from "./functions/helpers/serving.ts";

/** The function `findLocale(tag)`, with its table. It needs `locales` and `sourceLocale` in scope. */
export function findLocaleCode({ locales, table }: Frame): string {
  // The table has every locale that serves a tag, and a module is loaded for the best one alone.
  const rows = Object.entries(table.serving).map(
    ([name, [best = 0]]) => `  ${literal(name)}: ${literal(locales[best])},\n`,
  );
  return `// The locale that serves each tag. Any other tag is served as its next shorter one is.
const serving = {\n${rows.join("")}};

const findServing = ${findServing};

// A POSIX name such as sr_RS.UTF-8@latin is sr-Latn-RS.
const toLanguageTag = ${toLanguageTag};

function findLocale(tag) {
  if (locales.includes(tag)) return tag;
  try {
    return findServing(serving, new Intl.Locale(toLanguageTag(tag))) ?? sourceLocale;
  } catch {
    return sourceLocale;
  }
}
`;
}

export const listOf = (items: string[]): string =>
  items.length > 0 ? `[\n${items.map((item) => `  ${item},\n`).join("")}]` : "[]";
