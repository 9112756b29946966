import type { Key } from "../meaning/matcher.ts";
import type { NamedForms } from "../meaning/numbered-forms.ts";

/** How a file stores a plural of cardinal numbers. */
export interface Forms {
  /** Exact numbers and categories, without the catch-all. The default is the source's numbers and the language's categories. */
  keys?: readonly string[];
  /** Keys for which this gives the same have one string in the file, and so one segment. */
  formOf(key: Key): unknown;
}

/** One string serves the number 0 and the category `zero`, which in Latvian holds 10 as well. */
export const ZERO_IS_EXACT: Forms = { formOf: (key) => (key === "0" ? "zero" : key) };

export function numberedForms({
  formByKey,
  formOfCatchAll,
}: Pick<NamedForms, "formByKey" | "formOfCatchAll">): Forms {
  return {
    keys: [...formByKey.keys()],
    formOf: (key) => (key === undefined ? undefined : formByKey.get(key)) ?? formOfCatchAll,
  };
}
