/** Turns a finding's remedy into changes of its entry. */
import { fingerprint } from "../../../ast/fingerprint.ts";
import { getInputs } from "../../../ast/inputs.ts";
import type { Message } from "../../../ast/nodes.ts";
import { validateMessage } from "../../../ast/validate.ts";
import type { Remedy, Respelling } from "../../../libraries/rules.ts";
import { list, shortened } from "../../../meaning/wording.ts";
import type { Stored } from "../../../project/document.ts";
import type { StringEdits } from "../../../project/save/edit-document.ts";
import { type CatalogContext, idContextOf } from "../context.ts";
import type { Found } from "../finding.ts";
import { addForms } from "./add-forms.ts";
import { type Replacement, respellStrings, respellTree } from "./respell.ts";
import { isSlip } from "./slips.ts";

export type Change =
  | { type: "strings"; edits: StringEdits }
  | { type: "message"; message: Message }
  | Extract<Remedy, { type: "copies" | "removal" }>;

export interface Mending {
  title: string;
  /** Whether it cannot change what is meant. */
  isSafe: boolean;
  stored: Stored;
  change: Change;
}

/** More guesses than this are no evident fix. */
const MAX_GUESSES = 3;

export const hasEvidentFix = (remedy: Remedy | undefined): remedy is Remedy =>
  remedy !== undefined &&
  (!("guesses" in remedy) || (remedy.guesses.length > 0 && remedy.guesses.length <= MAX_GUESSES));

export function mendingsOf(found: Found, context: CatalogContext): Mending[] {
  const { id, locale, remedy } = found;
  if (!hasEvidentFix(remedy) || id === undefined || locale === undefined) return [];
  const { stored, message, isAsStored } = idContextOf(context, id, locale);
  // Source text in a translation's file comes from the code, and is often its id too.
  if (!stored || !message || !isAsStored || stored.document.side === "embedded-source") return [];

  const write = (title: string, isSafe: boolean, wanted: Message, edits?: StringEdits): Mending[] => {
    const isUseful = fingerprint(wanted) !== fingerprint(message) && validateMessage(wanted).length === 0;
    const change: Change = edits ? { type: "strings", edits } : { type: "message", message: wanted };
    return isUseful ? [{ title, isSafe, stored, change }] : [];
  };
  const replace = (title: string, isSafe: boolean, replacement: Replacement): Mending[] => {
    const wanted = respellTree(message, replacement, found.node);
    return write(title, isSafe, wanted, respellStrings(stored, replacement, wanted));
  };

  switch (remedy.type) {
    case "code":
      return [];
    case "removal":
      return [{ title: `Remove "${shortened(id)}"`, isSafe: false, stored, change: remedy }];
    case "copies":
      return [{ title: titleOfForms(remedy.keys), isSafe: false, stored, change: remedy }];
    case "forms":
      return write(
        titleOfForms(remedy.categories),
        false,
        addForms(message, locale, remedy.categories, remedy.arg),
      );
    case "dollar": {
      const { name } = remedy;
      const isSafe =
        isArgument(name, id, locale, context) ||
        (found.rule === "bad-operand" && locale === context.catalog.sourceLocale);
      return replace(`Change ${name} to $${name}`, isSafe, { type: "dollar", from: name, to: name });
    }
    default:
      return remedy.guesses.flatMap((to) => {
        const isCaptured = remedy.type === "variable" && hasLocal(message, to);
        const title = `Change "${shortened(remedy.from)}" to "${shortened(to)}"`;
        return isCaptured ? [] : replace(title, isSafeRespelling(remedy, to), { ...remedy, to });
      });
  }
}

const titleOfForms = (keys: readonly (string | number)[]): string =>
  `Add the ${keys.length > 1 ? "forms" : "form"} ${list(keys.map(String))}`;

/** An unknown id or function may be one that is yet to be added. The other names come from a list that is complete. */
function isSafeRespelling({ type, from, guesses }: Respelling, to: string): boolean {
  if (type === "reference" || type === "function" || guesses.length > 1) return false;
  return isSlip(from, to) || (type === "key" && Number(from) === Number(to));
}

const hasLocal = ({ declarations }: Message, name: string): boolean =>
  declarations.some((one) => one.type === "local-variable" && one.name.normalize() === name);

/** Whether the app passes a name, as far as the source message tells or, for that itself, any of its translations. */
function isArgument(name: string, id: string, locale: string, { catalog, sources }: CatalogContext): boolean {
  const witnesses = locale === catalog.sourceLocale ? (catalog.bundleOf(id)?.messages ?? []) : sources.of(id);
  return witnesses.some((message) => getInputs(message).some((input) => input.name === name));
}
