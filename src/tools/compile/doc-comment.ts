import type { Message } from "../../ast/nodes.ts";
import { serializeMessage } from "../../serialize/serialize.ts";

const MOST_SHOWN = { source: 200, description: 500 };

/** Shows the source message and its description in an editor. */
export function docComment(message: Message, description: string | undefined): string {
  const source = commentText(serializeMessage(message, { onError() {} }).slice(0, MOST_SHOWN.source));
  if (!description) return `/** ${source} */`;
  return `/**\n * ${source}\n *\n * ${commentText(description.slice(0, MOST_SHOWN.description))}\n */`;
}

/** One line, which can neither end the comment nor hold a tag, a link or an image. */
function commentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, " ")
    .replaceAll("*/", "*\\/")
    .replace(/[@<]|\](?=\()/g, (char) => `&#${char.charCodeAt(0)};`);
}
