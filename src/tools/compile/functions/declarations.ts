/** Writes `functions.d.ts`. */
import type { Message, MessageBundle } from "../../../ast/nodes.ts";
import { argumentsType } from "../argument-types.ts";
import { comment } from "../declaration.ts";

export const TYPES = `import type { FormatOptions, MessagePart } from "mf2kit/runtime";

type Options = Pick<FormatOptions, "registry" | "timeZone">;
type Rest<Args> = Record<never, never> extends Args
  ? [args?: Args, options?: Options]
  : [args: Args, options?: Options];
type Message<Args> = (locale: string, ...rest: Rest<Args>) => string;
type RichMessage<Args> = Message<Args> & {
  /** The message as parts, with its markup among them, for \`renderParts\`. */
  parts(locale: string, ...rest: Rest<Args>): MessagePart[];
};
`;

/** @param inlined The bundle as it is compiled, with the messages that it refers to. */
export function declareFunction(
  name: string,
  written: MessageBundle,
  inlined: MessageBundle,
  isRich: boolean,
): string {
  const type = `${isRich ? "RichMessage" : "Message"}<${argumentsType(inlined.messages, written.messages[0])}>`;
  return `${comment(inlined.messages[0] as Message, written.description)}\ndeclare const ${name}: ${type};\n`;
}
