import { groupBy } from "../../meaning/maps.ts";
import { once } from "../../meaning/memoize.ts";
import { FileFault } from "../fault.ts";
import { applySplices, indentAt, lineEnding, type Splice } from "../splice.ts";
import { toDraft } from "../tree/draft.ts";
import { planEdits } from "../tree/edits.ts";
import { editFlow, writeFlow } from "../tree/flow.ts";
import type { Changes, EditContext } from "../types.ts";
import { frameLike, type ModelModule } from "./frame.ts";
import type { Language } from "./parse.ts";
import { readModule } from "./read.ts";
import { placeAroundUnknowns } from "./shadows.ts";
import { isQuote, writeString } from "./strings.ts";
import { styleOf } from "./style.ts";

/** What an extension tells of a module. */
export interface Kind {
  language: Language;
  /** What stands before the object in a new file that has no model. */
  beginning: string;
}

export function editModule(text: string, changes: Changes, context: EditContext, kind: Kind): string {
  const module = readModule(text, kind.language);
  const model = module?.root.members?.length ? undefined : readModel(context, kind);
  const newline = lineEnding(text, context.model?.text);
  const style = model
    ? styleOf(model.text, model.module.root, newline)
    : styleOf(text, module?.root, newline);
  if (!module) {
    const object = writeFlow(toDraft(changes.add, 0), style, "");
    const statements = model
      ? frameLike(model, object, context.locale, style)
      : [`${kind.beginning} ${object};`];
    const comments = text.trim() ? text.trimEnd() + newline : "";
    return comments + statements.join(newline + newline) + newline;
  }

  const { containers, replaced } = planEdits(module.root, changes);
  const unread = new Set(module.contents.warnings.map(({ start }) => start));
  const replacements = replaced.map(({ member, draft }): Splice => {
    const { start, end } = member.value;
    if (unread.has(start)) throw new FileFault("This value is no literal, so it is not replaced.", start);
    const quote = text[start];
    const keepsQuote = typeof draft === "string" && isQuote(quote);
    return {
      start,
      end,
      text: keepsQuote
        ? writeString(draft, quote, newline)
        : writeFlow(draft, style, indentAt(text, member.start)),
    };
  });
  const unknowns = groupBy(module.unknowns, ({ container }) => container);
  const readSource = once(() =>
    context.model?.locale === context.sourceLocale ? readModel(context, kind)?.module.root : undefined,
  );
  const edits = containers.map((edit) =>
    placeAroundUnknowns(edit, unknowns.get(edit.container) ?? [], module, context, readSource),
  );
  return applySplices(text, [...replacements, ...edits.flatMap((edit) => editFlow(text, edit, style))]);
}

function readModel({ model }: EditContext, { language }: Kind): ModelModule | undefined {
  const module = model && readModule(model.text, language);
  return module && { module, text: model.text, locale: model.locale };
}
