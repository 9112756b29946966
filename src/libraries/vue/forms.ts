/** A string's forms, as the app's version of vue-i18n finds them. */
import type { MessageError } from "../../ast/errors.ts";
import { findCompiledForms } from "./compiler-forms.ts";
import type { Form } from "./form.ts";
import type { Dialect } from "./settings.ts";
import { findFormsOf8 } from "./version-8.ts";

/** A string that is no plural has one form. */
export function findForms(source: string, { version = 11, call }: Dialect): Form[] | MessageError {
  return version === 8 ? findFormsOf8(source, call) : findCompiledForms(source, version);
}

/** The names of a form's arguments, as they are spelled. */
export function namesIn({ items }: Form): string[] {
  return items
    .map((item) => (item.type === "link" ? item.key : item))
    .flatMap((item) => (item.type === "argument" ? item.name : []));
}
