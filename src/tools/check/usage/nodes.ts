/** Babel's nodes. Their types are another package's, which only the parser depends on, so they are derived here. */
import type { SourceFile } from "../../../files/module/parse.ts";

type Item<Value> = Value extends readonly (infer Element)[] ? Element : Value;

/** A few of Babel's fields take anything, which would swallow the union. */
type Child<Value> = unknown extends Value ? never : Extract<Value, { type: string; extra?: unknown }>;

type WithChildren<Parent> = Parent extends unknown
  ? Parent | { [Field in keyof Parent]-?: Child<Item<Parent[Field]>> }[keyof Parent]
  : never;

type Reachable = WithChildren<WithChildren<WithChildren<WithChildren<WithChildren<SourceFile["program"]>>>>>;

export type Node = Exclude<Reachable, { type: "CommentBlock" | "CommentLine" }>;

export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
