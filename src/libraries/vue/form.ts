/** One form of a string, in terms that all versions share. */
import type { Range } from "../../ast/nodes.ts";

export interface TextItem {
  type: "text";
  value: string;
  range: Range;
}

/** A position in the list of arguments has its number for a name. */
export interface ArgumentItem {
  type: "argument";
  name: string;
  range: Range;
}

export interface LinkItem {
  type: "link";
  key: TextItem | ArgumentItem;
  modifier: string | undefined;
  range: Range;
}

export type FormItem = TextItem | ArgumentItem | LinkItem;

export interface Form {
  items: FormItem[];
  range: Range;
}
