/** `mf2kit`: parse, serialize, build and format messages. */
export { fromDataModel, toDataModel } from "../ast/data-model.ts";
export type { DataModelMessage } from "../ast/data-model-types.ts";
export type { Entry, EntryGroup, EntryGroups, GroupContext, Path, SourceStrings } from "../ast/entries.ts";
export { type ErrorHandler, MessageError, type MessageErrorType } from "../ast/errors.ts";
export { getInputs, type Input } from "../ast/inputs.ts";
export type {
  Attribute,
  Declaration,
  Expression,
  FunctionReference,
  InputVariable,
  Literal,
  LocalVariable,
  Markup,
  MarkupEnd,
  MarkupStandalone,
  MarkupStart,
  Match,
  Message,
  MessageBundle,
  Node,
  Option,
  Pattern,
  PatternElement,
  Range,
  Text,
  VariableReference,
  Variant,
} from "../ast/nodes.ts";
export { renameVariable } from "../ast/rename-variable.ts";
export type { ParseContext, SerializeContext, Syntax } from "../ast/syntax.ts";
export type { TextArgument } from "../ast/text-argument.ts";
export type { Token, TokenHandler, TokenType } from "../ast/token.ts";
export { transform } from "../ast/transform.ts";
export { validateMessage } from "../ast/validate.ts";
export { walk } from "../ast/walk.ts";
export { createMessage, createMessageBundle, createVariant } from "../builders/builders.ts";
export { defineMessages } from "../builders/define.ts";
export { expression, literal, text, variable } from "../builders/nodes.ts";
export { format, formatToParts } from "../format/format.ts";
export { createTranslator, type Translator, type TranslatorOptions } from "../format/translator.ts";
export type { FormatOptions, MessagePart, MessageParts, WithElements } from "../format/types.ts";
export { type ParseOptions, parseMessage, parsePattern } from "../parser/parse.ts";
export { type TokenizeOptions, tokenize } from "../parser/tokenize.ts";
export { createRegistry } from "../registry/registry.ts";
export type { FunctionContext, MessageFunction, MessageValue, Registry } from "../registry/types.ts";
export { type SerializeOptions, serializeMessage, serializePattern } from "../serialize/serialize.ts";
