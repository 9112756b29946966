import { getInputs } from "../../../ast/inputs.ts";
import type { Message, Pattern } from "../../../ast/nodes.ts";
import { isReference } from "../../../ast/references.ts";
import { selectionsOf } from "../../../meaning/declarations.ts";
import { bareNamesIn } from "../../bare-names.ts";
import type { Hint } from "../../rules.ts";
import { isGarbledByTrans } from "./less-than.ts";

export const hints: Hint[] = [
  {
    when: "arriving",
    concerns: showsItsCount,
    text: "The number that a plural selects on was 1,200, and is 1200 in i18next's {{count}}. For 1,200, write {{count, number}}.",
  },
  {
    concerns: ({ variants }) => variants.some(({ pattern }) => hasReferenceAfterOptions(pattern)),
    text: "i18next 21 hands a nesting's options on to the later nestings of its string. In mf2kit each has only its own.",
  },
  {
    when: "arriving",
    concerns: isGarbledByTrans,
    text: 'Trans shows a "<" in the text beside tags as "&lt;". check names each such message, as an i18next-quirk.',
  },
  {
    when: "arriving",
    concerns: (_, id) => /^[^\s,?!;]*:[^\s,?!;]*$/.test(id),
    text: 'i18next takes what comes before a colon in an id for a namespace. Set "nsSeparator: false" in the app.',
  },
  {
    when: "arriving",
    concerns: (message) => getInputs(message).some(({ name }) => ["lng", "lngs", "ns"].includes(name)),
    text: "To i18next, lng, lngs and ns are options of the lookup. Pass an argument of such a name inside the option replace.",
  },
];

function showsItsCount(message: Message): boolean {
  if (message.selectors.length === 0) return false;
  const selections = selectionsOf(message);
  const shown = bareNamesIn(message);
  return message.selectors.some(
    ({ name }, index) => shown.includes(name) && selections[index]?.kind !== "string",
  );
}

function hasReferenceAfterOptions(pattern: Pattern): boolean {
  const earlier = pattern.filter(isReference).slice(0, -1);
  return earlier.some(({ annotation }) =>
    annotation.options.some(({ name }) => !name.startsWith("catalog:")),
  );
}
