/**
 * What reading a source finds: a union of these facts. A union has no order, and none is needed, since a valid
 * message uses no name before it declares it.
 */
import type { Input } from "../../ast/inputs.ts";

/**
 * What a use tells of a value: a type of `getInputs`, or that a variant's key looks like a number or a boolean.
 * A `time` is a date or a time of day, and a `distance` is a date or a number.
 */
export type Kind = Input["type"] | "time" | "distance" | "number-key" | "boolean-key";

/** A variable is read. It may be an argument or a local. */
export type Use<Name = string, As = Kind> = { fact: "use"; name: Name; kind: As };

/** `.input {$name :function}`. Later uses see the function's result, and so tell nothing of the argument. */
export type Annotated<Name = string, As = Kind> = { fact: "annotated"; name: Name; kind: As };

/** `.local $name = {$operand}`. A plain local has no function, and is only another name for its operand. */
export type Local<Name = string, Operand = string, IsPlain = boolean> = {
  fact: "local";
  name: Name;
  operand: Operand;
  isPlain: IsPlain;
};

/** An argument that a referenced message reads. The caller's locals do not hide it. */
export type Inherited<Name = string, As = Kind> = { fact: "inherited"; name: Name; kind: As };

/** A variant's key for the selector `Name`. */
export type Key<Name = string, As = Kind> = { fact: "key"; name: Name; kind: As };

/** An option, with its value as it is written. */
export type Option<Name = string, Value = string> = { name: Name; value: Value };

/** `{id :catalog:message}`, with the union of its options. */
export type Reference<Id = string, Options = Option> = { fact: "reference"; id: Id; options: Options };

/** `{#name}` or `{#name/}`. */
export type Tag<Name = string> = { fact: "tag"; tag: Name };
