/** Where a library's output depends on the arguments or on its version, no message tells. So `convert` says it once. */
import { getInputs } from "../ast/inputs.ts";
import type { Message, Pattern } from "../ast/nodes.ts";
import { isReference } from "../ast/references.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { followDeclarations, selectionOf } from "../meaning/declarations.ts";
import type { Catalog } from "../project/types.ts";

interface Hint {
  /** The name of the library's syntax. */
  syntax: string;
  concerns(message: Message): boolean;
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
];

export function hintsOnLibraries({ bundles }: Catalog, from: SyntaxOptions, to: SyntaxOptions): string[] {
  const isOnOneSide = (name: string): boolean => (from.syntax?.name === name) !== (to.syntax?.name === name);
  return HINTS.filter(({ syntax }) => isOnOneSide(syntax))
    .filter(({ concerns }) => bundles.some(({ messages }) => messages.some(concerns)))
    .map(({ text }) => text);
}

function hasPlural(message: Message): boolean {
  const follow = followDeclarations(message, "", { onError() {} });
  return message.selectors.some((selector) => selectionOf(selector, follow).kind !== "string");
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
