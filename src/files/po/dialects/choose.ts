/** Tells whether a PO file is gettext's, or that of a library with rules of its own. */

import { nextIntlKeyAsMsgctxt, nextIntlKeyAsMsgid } from "../../../libraries/icu/next-intl-po.ts";
import { linguiPo } from "../../../libraries/lingui/po.ts";
import type { PoDialect } from "../../../libraries/po-dialect.ts";
import type { EditContext } from "../../types.ts";
import { findHeader, settingOf } from "../header.ts";

/** The first that a file shows the signs of counts. */
const DIALECTS = [linguiPo, nextIntlKeyAsMsgid, nextIntlKeyAsMsgctxt];

export function signedDialectOf(text: string): PoDialect | undefined {
  const header = findHeader(text);
  return DIALECTS.find(({ isSigned }) => isSigned((name) => settingOf(header, name), text));
}

/** Gives nothing for gettext's. A new file follows its model. */
export function dialectOf(
  text: string,
  { syntaxName = "", model }: Pick<EditContext, "syntaxName" | "model">,
): PoDialect | undefined {
  const signed = signedDialectOf(text.trim() === "" ? (model?.text ?? "") : text);
  if (signed?.syntaxNames.includes(syntaxName)) return signed;
  return DIALECTS.find(({ ownsSyntax, syntaxNames }) => ownsSyntax && syntaxNames[0] === syntaxName);
}
