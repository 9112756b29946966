/** What `check` asks of vue-i18n's parser. It comes with the syntax, so that `mf2kit/catalog` does not load it. */
import type { MessageError } from "../../ast/errors.ts";
import type { Message } from "../../ast/nodes.ts";
import type { Syntax } from "../../ast/syntax.ts";
import type { Form } from "./forms.ts";

export interface FormReader {
  findForms(source: string): Form[] | MessageError;
  unreachedFormsOf(message: Message): string | undefined;
}

export function formReaderOf(
  syntax: (Syntax & { formReader?: FormReader }) | undefined,
): FormReader | undefined {
  return syntax?.formReader;
}

/** The names of a form's named arguments, as they are spelled. */
export function namesIn({ items }: Form): string[] {
  return items.flatMap((item) => {
    const key = "key" in item ? item.key : undefined;
    if (typeof key === "object") return "key" in key ? key.key : [];
    return key ?? [];
  });
}
