/** From a plural's numbered forms to a message. */
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import type { Declaration, Match, Message, Variant } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import { clone } from "../../ast/transform.ts";
import { call } from "../../meaning/annotations.ts";
import { declareCount } from "../../meaning/bare-placeholders.ts";
import type { PluralRule } from "./plural-rule.ts";

interface Options {
  rule: PluralRule;
  misreadNumber: number | undefined;
  argument: string;
  isPrintf: boolean;
  onError: ErrorHandler;
}

/** @param forms An untranslated one is absent, and the catch-all shows in its place. */
export function readPlural(
  forms: (Message | undefined)[],
  { rule, misreadNumber, argument, isPrintf, onError }: Options,
): Message | undefined {
  const present = forms.filter((form) => form !== undefined);
  // As in gettext, a form past the last is the first.
  const formAt = (index: number): Message | undefined => forms[index < forms.length ? index : 0];
  const catchAll = formAt(rule.formOfCatchAll) ?? present.at(-1);
  if (!catchAll) return undefined;
  if (present.some(({ selectors }) => selectors.length > 0))
    onError(
      new MessageError(
        "syntax-error",
        "A form of a plural cannot select again. Use one msgid for the whole message.",
      ),
    );

  const annotation = call("number");
  const count: Declaration = isPrintf
    ? declareCount(argument, annotation, present.map(fallbackPattern))
    : { type: "input-variable", name: argument, annotation };
  const key = count.name;

  // Two keys can have one form, and an edit of one variant must not reach the other.
  const toVariant = (match: Match, form: Message): Variant => ({
    matches: [match],
    pattern: clone(fallbackPattern(form)),
  });
  const variants = [...rule.formByKey].flatMap(([value, index]) => {
    const form = formAt(index);
    return form ? toVariant({ type: "literal-match", key, value }, form) : [];
  });
  variants.push(toVariant({ type: "catchall-match", key }, catchAll));

  const declarations = new Map([[key, count]]);
  for (const declaration of present.flatMap((form) => form.declarations))
    if (!declarations.has(declaration.name)) declarations.set(declaration.name, declaration);
  const unsupported =
    misreadNumber === undefined
      ? present.find((form) => form.unsupported)?.unsupported
      : `Plural-Forms for numbers such as ${misreadNumber}`;
  return {
    ...(unsupported && { unsupported }),
    declarations: [...declarations.values()],
    selectors: [{ type: "variable-reference", name: key }],
    variants,
  };
}
