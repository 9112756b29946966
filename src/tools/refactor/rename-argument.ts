/** Follows a variable's new name into the calls that pass it. */
import { inheritsArguments, literalIdOf } from "../../ast/references.ts";
import type { Splice } from "../../files/splice.ts";
import { groupBy } from "../../meaning/maps.ts";
import { referencesOf } from "../../meaning/references/find.ts";
import type { Place } from "../check/finding.ts";
import type { Code } from "../check/usage/index.ts";
import { createShapeTest, literalOf } from "../check/usage/shapes.ts";
import {
  changesInCode,
  type FiledCatalog,
  type LooseEnd,
  placeInText,
  type Refactoring,
  refuseCalls,
} from "./plan.ts";
import { readUses, type Use } from "./readings.ts";

export interface VariableRename {
  id: string;
  from: string;
  to: string;
}

/** A library would take these for options of the call. */
export const OPTION_NAME =
  /^(?:_|context|defaultValue|fallbackLng|formatParams|interpolation|joinArrays|keyPrefix|(?:key|ns)Separator|lngs?|ns|ordinal|postProcess|replace|return(?:Details|Objects)|smart_count|__proto__)$/;

/**
 * @param ids The messages whose variable it is.
 * @param heirs Those that hand their own arguments on to them.
 */
export function renameArgument(
  catalog: FiledCatalog,
  code: Code,
  { ids, heirs }: Record<"ids" | "heirs", string[]>,
  { id, from, to }: VariableRename,
): Pick<Refactoring, "changes" | "looseEnds"> & { calls: Place[] } {
  const [oldName = from, newName = to] = [from, to].map((name) => name.split(".")[0]);
  const uses = readUses(catalog, code.evidence.sites ?? []).filter(({ site }) => site.use === "key");
  const named = ({ site }: Use, wanted: string) =>
    site.passes?.names.filter(({ name }) => name === wanted) ?? [];
  const asksOnlyFor = (wanted: string[], { readings }: Use): boolean =>
    readings.length > 0 && readings.every((reading) => wanted.includes(literalOf(reading.id) ?? ""));
  const own = [id, ...ids];
  // The keys of `t(a ? "b" : "c", { n })` share one argument.
  const argumentOf = (use: Use): string => `${named(use, oldName)[0]?.place?.start} ${use.site.file}`;
  const sharing = groupBy(uses, argumentOf);
  const references = ids.flatMap((one) => catalog.bundleOf(one)?.messages.flatMap(referencesOf) ?? []);
  const isReplaceable =
    [from, to].every((name) => /^[A-Za-z_]\w*$/.test(name) && !OPTION_NAME.test(name)) &&
    // A message that this one shows may use the old name too.
    references.every((one) => !inheritsArguments(one) || ids.includes(literalIdOf(one) ?? ""));

  const splices: (Splice & { file: string })[] = [];
  const [calls, broken, looseEnds]: [Place[], Place[], LooseEnd[]] = [[], [], []];
  for (const use of uses) {
    const { file, start, end, key, passes, request } = use.site;
    const fits = createShapeTest(use.readings.map((reading) => reading.id));
    if (![...own, ...heirs].some((one) => fits(one, [0]))) continue;
    const call = placeInText(file, code.texts.get(file) ?? "", start, end);
    const passed = named(use, oldName);
    const hasNewName = named(use, newName).length > 0;
    if (hasNewName && newName !== oldName) continue;
    const isSpelled = use.readings.some((reading) => reading.id.length === 1);
    if (passed.length === 0 || hasNewName || !asksOnlyFor([...own, ...heirs], use)) {
      if (passed.length > 0 || (isSpelled && passes?.isOpen !== false))
        looseEnds.push({
          ...call,
          message: `This call may pass "${from}" to the message. Change that to "${to}".`,
        });
      continue;
    }
    const edits = passed.flatMap(({ place }) =>
      place ? { ...place, file, text: place.isShorthand ? `${to}: ${from}` : to } : [],
    );
    // A name that one call has twice is also an option. An import stands for all its calls.
    const isPlain = edits.length === passed.length && (edits.length === 1 || key?.form === "import");
    const isShared = sharing.get(argumentOf(use))?.some((one) => !asksOnlyFor(own, one));
    // A text beside the key has the old name too, and extraction would bring it back.
    if (!isReplaceable || !isPlain || isShared || request.hasDefault) broken.push(call);
    calls.push(call);
    splices.push(...edits);
  }
  refuseCalls(broken, `Some code passes "${from}"`, `Make it pass "${to}" too, and then rename.`);
  return { changes: changesInCode(code, splices), calls, looseEnds };
}
