/** Where a file has one string for several variants, as gettext has for Polish `many` and `other`, so has a sheet. */
import { fingerprint } from "../../../ast/fingerprint.ts";
import type { Pattern } from "../../../ast/nodes.ts";
import type { Forms } from "../../../libraries/forms.ts";
import { groupBy } from "../../../meaning/maps.ts";
import type { Column, Key } from "../../../meaning/matcher.ts";
import type { Case } from "./cases.ts";
import { everydayNumbers } from "./values.ts";

/** Its `keys` are those of the variant with most numbers, which names it. */
interface Joined extends Case {
  /** The variants that get its pattern. */
  written: Key[][];
}

export function joinTwins(
  cases: Case[],
  columns: readonly Column[],
  forms: Forms | undefined,
  translationAt: (keys: Key[]) => Pattern | undefined,
): Joined[] {
  const alone = (one: Case): Joined => ({ ...one, written: [one.keys] });
  const index = columns.findIndex(({ kind }) => kind === "cardinal");
  const arg = columns[index]?.arg;
  if (!forms || arg === undefined) return cases.map(alone);

  const groups = groupBy(cases, (one) =>
    JSON.stringify([one.keys.toSpliced(index, 1), forms.formOf(one.keys[index])]),
  );
  const sizeOf = ({ values }: Case): number =>
    everydayNumbers(values.get(arg) ?? []).filter((number) => number > 0).length;
  const joined = [...groups.values()].flatMap((group) => {
    const present = group.filter(({ keys }) => translationAt(keys));
    const texts = new Set(present.map(({ keys }) => fingerprint(translationAt(keys) ?? [])));
    if (group.length === 1 || texts.size > 1) return group.map(alone);
    const sorted = group.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    const [{ keys, values }] = sorted as [Case];
    // vue-i18n's form for 1 serves -1 too, which is no case to translate for.
    const numbers = sorted.flatMap((one) => one.values.get(arg) ?? []).filter((value) => value !== -1);
    const written = (present.length > 0 ? present : group).map((one) => one.keys);
    return { keys, values: new Map(values).set(arg, numbers), written };
  });
  const order = cases.map(({ keys }) => keys);
  return joined.sort((a, b) => order.indexOf(a.keys) - order.indexOf(b.keys));
}
