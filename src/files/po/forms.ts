import { numberedForms } from "../../libraries/forms.ts";
import type { FileFormat } from "../types.ts";
import { openPo, ruleAt } from "./document.ts";
import { usualRuleOf } from "./usual-forms.ts";

export const pluralForms: FileFormat["pluralForms"] = {
  holdsPlural: ({ isJoined, path }) => isJoined || path.length > 1,
  ofNewFile: (locale) => numberedForms(usualRuleOf(locale)),
  ofFile(text, context, { isJoined }) {
    const document = openPo(text, context);
    // A library that joins the forms follows the language where the header has no formula.
    return numberedForms(
      isJoined && !document.pluralForms ? usualRuleOf(context.locale) : ruleAt("msgstr", document),
    );
  },
};
