/** Finds the messages that cause a plan's problems. */
import type { Plan, Problem } from "../../../project/save/types.ts";
import type { Refusal, Translation } from "./types.ts";

/** One message can have a whole file refused, as with a letter that its charset lacks. Each try plans that file. */
const MOST_TRIES = 40;

export const keyOf = ({ id, locale }: Pick<Translation, "id" | "locale">): string => `${locale} ${id}`;

const isAboutFile = ({ id, isNotice, isLeftOut }: Problem): boolean =>
  id === undefined && !isNotice && !isLeftOut;

export function blameMessages({ problems }: Plan, given: readonly Translation[]): Refusal[] {
  const keys = new Set(given.map(keyOf));
  return problems.flatMap(({ id, locale, error, isNotice }) => {
    if (isNotice || id === undefined) return [];
    const reason = error.message;
    if (locale !== undefined && keys.has(keyOf({ id, locale }))) return { id, locale, reason };
    // A new key can clash with another message's, as `a_one` does with `a`.
    const isRelated = (other: Translation): boolean =>
      locale === undefined
        ? other.id === id
        : other.locale === locale && (id.startsWith(other.id) || other.id.startsWith(id));
    return given.filter(isRelated).map((other) => ({ id: other.id, locale: other.locale, reason }));
  });
}

export const hasRefusedFile = ({ problems }: Plan): boolean => problems.some(isAboutFile);

/** Halves the messages of a refused file until those at fault are found, or the tries run out. */
export async function blameFiles(
  plan: Plan,
  given: readonly Translation[],
  preview: (translations: readonly Translation[]) => Promise<Plan>,
): Promise<Refusal[]> {
  const planned = new Set(
    plan.files.flatMap(({ file, edits }) => edits.map(({ id }) => keyOf({ id, ...file }))),
  );
  let tries = 0;
  const search = async (suspects: Translation[], reason: string): Promise<Refusal[]> => {
    if (suspects.length <= 1 || tries >= MOST_TRIES)
      return suspects.map(({ id, locale }) => ({ id, locale, reason }));
    const middle = Math.floor(suspects.length / 2);
    const refused: Refusal[][] = [];
    for (const half of [suspects.slice(0, middle), suspects.slice(middle)]) {
      tries++;
      const problem = (await preview(half)).problems.find(isAboutFile);
      if (problem) refused.push(await search(half, explain(problem)));
    }
    return refused.flat();
  };

  const byLocale = new Map(plan.problems.filter(isAboutFile).map((problem) => [problem.locale, problem]));
  const refused: Refusal[][] = [];
  for (const [locale, problem] of byLocale) {
    const suspects = given.filter((one) => one.locale === locale && !planned.has(keyOf(one)));
    refused.push(await search(suspects, explain(problem)));
  }
  return refused.flat();
}

function explain({ file, error }: Problem): string {
  return file ? `${file}: ${error.message}` : error.message;
}
