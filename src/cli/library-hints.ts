/** Where a library's output depends on the arguments or on its version, no message tells. So `convert` says it once. */

import { getInputs } from "../ast/inputs.ts";
import type { Message, Pattern } from "../ast/nodes.ts";
import { isReference } from "../ast/references.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { DATE_STRINGS } from "../libraries/inlang/paraglide-functions.ts";
import { followQuietly, selectionsOf } from "../meaning/declarations.ts";
import type { Catalog } from "../project/types.ts";

interface Hint {
  /** The name of the library's syntax. */
  syntax: string;
  /** Set where it holds only for a catalog that is converted to that syntax. */
  isOnArrival?: boolean;
  concerns(message: Message, id: string): boolean;
  text: string;
}

const HINTS: Hint[] = [
  {
    syntax: "fluent",
    concerns: (message) => getInputs(message).some(({ type }) => type === "unknown"),
    text: "For a Date in a bare placeholder, Fluent shows the date alone, and mf2kit its time too. Give it a date function.",
  },
  {
    syntax: "flutter",
    concerns: hasPlural,
    text: "Dart finds the plural category of a negative number or a fraction in its own way, and mf2kit follows CLDR.",
  },
  {
    syntax: "lingui",
    concerns: ({ variants }) => variants.some(({ pattern }) => hasPunctuatedTag(pattern)),
    text: "Lingui 5 shows a tag with _, . or - in its name as text. Lingui 6 and mf2kit take it for markup.",
  },
  {
    syntax: "i18next",
    concerns: ({ variants }) => variants.some(({ pattern }) => hasReferenceAfterOptions(pattern)),
    text: "i18next 21 hands a nesting's options on to the later nestings of its string. In mf2kit each has only its own.",
  },
  {
    syntax: "i18next",
    isOnArrival: true,
    concerns: (_, id) => /^[^\s,?!;]*:[^\s,?!;]*$/.test(id),
    text: 'i18next takes what comes before a colon in an id for a namespace. Set "nsSeparator: false" in the app.',
  },
  {
    syntax: "i18next",
    isOnArrival: true,
    concerns: (message) => getInputs(message).some(({ name }) => ["lng", "lngs", "ns"].includes(name)),
    text: "To i18next, lng, lngs and ns are options of the lookup. Pass an argument of such a name inside the option replace.",
  },
  {
    syntax: "icu",
    isOnArrival: true,
    concerns: selectsOnInteger,
    text: "ICU's plural does not round its argument, as :integer does. Pass it a whole number.",
  },
  {
    syntax: "inlang",
    concerns: (message) => getInputs(message).some(({ type }) => type === "date"),
    text: DATE_STRINGS,
  },
];

export function hintsOnLibraries({ bundles }: Catalog, from: SyntaxOptions, to: SyntaxOptions): string[] {
  const applies = ({ syntax, isOnArrival }: Hint): boolean =>
    to.syntax?.name === syntax ? from.syntax?.name !== syntax : from.syntax?.name === syntax && !isOnArrival;
  return HINTS.filter(applies)
    .filter(({ concerns }) =>
      bundles.some(({ id, messages }) => messages.some((message) => concerns(message, id))),
    )
    .map(({ text }) => text);
}

function hasPlural(message: Message): boolean {
  return selectionsOf(message).some(({ kind }) => kind !== "string");
}

function selectsOnInteger(message: Message): boolean {
  const follow = followQuietly(message);
  return message.selectors.some((arg) => follow({ arg }).steps.some(({ name }) => name === "integer"));
}

/** `_0` is MF2's spelling of the tag `0`. */
function hasPunctuatedTag(pattern: Pattern): boolean {
  return pattern.some((node) => "name" in node && /[_.-]/.test(node.name) && !/^_\d+$/.test(node.name));
}

function hasReferenceAfterOptions(pattern: Pattern): boolean {
  const earlier = pattern.filter(isReference).slice(0, -1);
  return earlier.some(({ annotation }) =>
    annotation.options.some(({ name }) => !name.startsWith("catalog:")),
  );
}
