/** `Trans` turns a `<` that begins no tag into `&lt;`, which React then shows letter for letter. */
import type { Message, Node } from "../../../ast/nodes.ts";
import { elementsOf } from "../../../ast/pattern.ts";
import type { Finding, MessageContext } from "../../rules.ts";

const hasLessThan = (node: Node): boolean => node.type === "text" && node.value.includes("<");

const hasTags = (message: Message): boolean =>
  elementsOf(message).some(({ type }) => type.startsWith("markup"));

/** A message with no tags is left alone, since `t` shows that one, and rightly. */
export const isGarbledByTrans = (message: Message): boolean =>
  elementsOf(message).some(hasLessThan) && hasTags(message);

export function* checkLessThan({ message }: MessageContext): Generator<Finding> {
  if (!isGarbledByTrans(message)) return;
  yield {
    rule: "i18next-quirk",
    message:
      'This "<" is no part of a tag or a pair of tags, so Trans shows it as "&lt;" or drops what it begins. Mend the tag, reword the text, or write &lt; and give Trans shouldUnescape.',
    node: hasLessThan,
  };
}
