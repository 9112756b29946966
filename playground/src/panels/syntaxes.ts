import type { ErrorHandler } from "../../../src/ast/errors.ts";
import type { Message } from "../../../src/ast/nodes.ts";
import type { Syntax } from "../../../src/ast/syntax.ts";
import { serializeMessage } from "../../../src/serialize/serialize.ts";
import { element, note } from "../dom.ts";
import { SYNTAXES } from "../reading.ts";
import { type Panel, snippet } from "./panel.ts";

const ID = "message";

export const syntaxes: Panel = ({ message, state }, page) => {
  const others = [...SYNTAXES].filter(([name]) => name !== state.syntax);
  const blocks = others.map(([name, { syntax }]) => {
    const losses = new Set<string>();
    const onError: ErrorHandler = (error) => losses.add(error.message);
    const keys = syntax && asSeveralKeys(message, syntax, state.locale, onError);
    const source = keys ?? serializeMessage(message, { syntax, locale: state.locale, onError });
    const onclick = (): void => page.change({ source, syntax: name });
    const edit = element("button", { type: "button", ariaLabel: `Edit as ${name}`, onclick }, ["Edit"]);
    const block = snippet(name, source, keys ? [] : [edit]);
    block.append(
      element(
        "ul",
        { className: "notes" },
        Array.from(losses, (loss) => note("warning", loss)),
      ),
    );
    return block;
  });
  return element("div", {}, blocks);
};

/** Some libraries keep a plural in several keys of a file. Gives those as JSON. */
function asSeveralKeys(
  message: Message,
  syntax: Syntax,
  locale: string,
  onError: ErrorHandler,
): string | undefined {
  if (message.selectors.length === 0) return undefined;
  const context = { id: ID, locale, syntaxName: syntax.name, isSource: true, onError };
  const entries = syntax.groups?.serialize(message, context, { path: [ID], entries: [] });
  return (
    entries &&
    JSON.stringify(Object.fromEntries(entries.map(({ path, value }) => [path.join("."), value])), null, 2)
  );
}
