/** A bundle's line in `index.d.ts`. */
import type { Message, MessageBundle } from "../../ast/nodes.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { argumentsType } from "./argument-types.ts";

const MOST_SHOWN = { source: 200, description: 500 };

/** @param inlined The bundle as it is compiled, with the messages that it refers to. */
export function declaration(name: string, written: MessageBundle, inlined: MessageBundle): string {
  const type = `import("mf2kit/runtime").MessageBundle<${argumentsType(inlined.messages, written.messages[0])}>`;
  return `${comment(inlined.messages[0] as Message, written.description)}\nexport declare const ${name}: ${type};`;
}

/** Shows the source message and its description in an editor. */
export function comment(message: Message, description: string | undefined): string {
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
