/** `mf2kit/runtime`: formatting, with no parser. */
export { MessageError, type MessageErrorType } from "../ast/errors.ts";
export type { MessageBundle } from "../ast/nodes.ts";
export type { TextArgument } from "../ast/text-argument.ts";
export { format, formatToParts } from "../format/format.ts";
export { createTranslator, type Translator, type TranslatorOptions } from "../format/translator.ts";
export type { FormatOptions, MessagePart, MessageParts, WithElements } from "../format/types.ts";
export { createRegistry } from "../registry/registry.ts";
export type { FunctionContext, MessageFunction, MessageValue, Registry } from "../registry/types.ts";
