/** Writes `findLocale`. The modules import no package, so what `format` would choose is worked out here and kept as a table. */
import { toLanguageTag } from "../../registry/language-tag.ts";
import { literal } from "./argument-types.ts";
import { createLocaleTable, SPELLED_OUT } from "./functions/locale-table.ts";

/** The function `findLocale(tag)`, with its table. It needs `locales` and `sourceLocale` in scope. */
export function findLocaleCode(locales: readonly string[]): string {
  // The table has every locale that serves a tag, and a module is loaded for the best one alone.
  const rows = Array.from(
    createLocaleTable(locales).serving,
    ([name, [best = 0]]) => `[${literal(name)}, ${literal(locales[best])}]`,
  );
  return `// The locale that serves each tag. Any other tag is served as its next shorter one is.
const serving = /* @__PURE__ */ new Map(${listOf(rows)});

// A POSIX name such as sr_RS.UTF-8@latin is sr-Latn-RS.
const toLanguageTag = ${toLanguageTag};

// Spells out the tag's script, and shortens the tag until the table has it.
function findLocale(tag) {
  if (locales.includes(tag)) return tag;
  let parsed;
  try {
    parsed = new Intl.Locale(toLanguageTag(tag));
  } catch {
    return sourceLocale;
  }
  const subtags = parsed.toString().split("-");
  subtags.splice(1, parsed.script ? 1 : 0, parsed.maximize().script ?? "Zzzz");
  for (; subtags.length > 0; subtags.pop()) {
    const name = subtags.join("-");
    const found = (parsed.script && serving.get(name + ${literal(SPELLED_OUT)})) || serving.get(name);
    if (found) return found;
  }
  return sourceLocale;
}
`;
}

export const listOf = (items: string[]): string =>
  items.length > 0 ? `[\n${items.map((item) => `  ${item},\n`).join("")}]` : "[]";
