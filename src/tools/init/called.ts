/** Completes a syntax's settings by the way in which the app's code calls its messages. */
import { groupBy } from "../../meaning/maps.ts";
import { list } from "../../meaning/wording.ts";
import type { Project } from "../../project/index.ts";
import { createContext } from "../check/index.ts";
import type { Evidence } from "../check/usage/evidence.ts";
import { findMisread } from "../check/usage/misread.ts";

interface Learned {
  /** Absent where the code adds nothing. */
  syntaxOptions?: object;
  questions: string[];
}

const MOST_SHOWN = 5;

export function learnFromCalls({ catalog, settings }: Project, evidence: Evidence): Learned {
  const misread = findMisread(createContext(catalog), evidence);
  const given = new Map(Object.entries(settings.syntaxOptions ?? {}));
  const added = new Map<string, string[]>();
  const questions: string[] = [];
  for (const [setting, found] of groupBy(misread, ({ missing }) => missing.setting)) {
    const items = new Set(found.flatMap(({ missing }) => (missing.isCertain ? missing.item : [])));
    const listed: string[] = given.get(setting) ?? [];
    const fresh = [...items].filter((item) => !listed.includes(item));
    if (fresh.length > 0) added.set(setting, [...listed, ...fresh]);
    const [doubt, ...others] = found.filter(({ missing }) => !items.has(missing.item));
    if (!doubt) continue;
    const more = [...new Set(others.flatMap(({ id }) => (id === doubt.id ? [] : (id ?? []))))];
    const ids = more.slice(0, MOST_SHOWN);
    const rest = more.length > MOST_SHOWN ? `, among ${more.length} more` : "";
    questions.push(
      `${doubt.id}: ${doubt.message}${ids.length > 0 ? ` The same goes for ${list(ids)}${rest}.` : ""}`,
    );
  }
  return { syntaxOptions: added.size > 0 ? Object.fromEntries([...given, ...added]) : undefined, questions };
}
