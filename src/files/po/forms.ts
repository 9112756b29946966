import type { Forms } from "../../libraries/forms.ts";
import type { FileFormat } from "../types.ts";
import { openPo, ruleAt } from "./document.ts";
import type { PluralRule } from "./plural-rule.ts";
import { usualRuleOf } from "./usual-forms.ts";

export const pluralForms: FileFormat["pluralForms"] = {
  holdsPlural: ({ isJoined, path }) => isJoined || path.length > 1,
  ofNewFile: (locale) => formsOf(usualRuleOf(locale)),
  ofFile(text, context, { isJoined }) {
    const document = openPo(text, context);
    // A library that joins the forms follows the language where the header has no formula.
    return formsOf(
      isJoined && !document.pluralForms ? usualRuleOf(context.locale) : ruleAt("msgstr", document),
    );
  },
};

function formsOf({ formByKey, formOfCatchAll }: PluralRule): Forms {
  return {
    keys: [...formByKey.keys()],
    formOf: (key) => (key === undefined ? undefined : formByKey.get(key)) ?? formOfCatchAll,
  };
}
