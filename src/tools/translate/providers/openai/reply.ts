/** Reads a chat completion. It gives a translation for every segment, or none. */

import { isObject } from "../../../../ast/walk.ts";
import { field, parseJson } from "./json.ts";

type Reply =
  | { type: "translations"; texts: string[] }
  /** Fewer segments may do better. */
  | { type: "unusable"; reason: string };

export const unusable = (reason: string): Reply => ({ type: "unusable", reason });

export function readChoice(choice: unknown, count: number): Reply {
  const message = field(choice, "message");
  const refusal = field(message, "refusal");
  const finishReason = field(choice, "finish_reason");
  if (typeof refusal === "string" && refusal !== "") return unusable(`The model refused: ${refusal}`);
  if (finishReason === "length") return unusable("The model's reply was cut off.");
  if (finishReason === "content_filter") return unusable("The server's content filter stopped the reply.");

  const entries = entriesOf(jsonIn(textOf(field(message, "content"))));
  if (!entries) return unusable("The model's reply is not the JSON that was asked for.");
  const texts = textsById(entries, count);
  return texts ? { type: "translations", texts } : unusable("The model's reply does not match the segments.");
}

/** Some servers give a list of parts. */
function textOf(content: unknown): string {
  const parts = Array.isArray(content) ? content.map((part) => field(part, "text")) : [content];
  return parts.filter((part) => typeof part === "string").join("");
}

/** With no schema to hold it, a model may think aloud first, and put a code fence or a remark around its JSON. */
function jsonIn(content: string): unknown {
  const between = (text: string, open: string, close: string): unknown =>
    parseJson(text.slice(text.indexOf(open), text.lastIndexOf(close) + 1));
  const answer = content.split("</think>").at(-1) ?? "";
  return parseJson(content) ?? between(answer, "[", "]") ?? between(answer, "{", "}");
}

/** The list of translations, under whatever name, or with none. */
function entriesOf(json: unknown): unknown[] | undefined {
  if (Array.isArray(json)) return json;
  if (!isObject(json)) return undefined;
  return "text" in json ? [json] : Object.values(json).find(Array.isArray);
}

/**
 * A model that skips, joins or splits a segment may number the rest anew. So a reply counts only if it has each id
 * once and no other, and its order never does.
 */
function textsById(entries: readonly unknown[], count: number): string[] | undefined {
  if (entries.length !== count) return undefined;
  const textIn = (entry: unknown): unknown => field(entry, "text") ?? field(entry, "translation") ?? entry;
  // An only translation cannot be another segment's.
  const idOf = (entry: unknown): unknown => (count === 1 ? 1 : field(entry, "id"));
  const byId = new Map(entries.map((entry) => [JSON.stringify(idOf(entry)), textIn(entry)]));
  const texts = entries.map((_, index) => byId.get(`${index + 1}`) ?? byId.get(`"${index + 1}"`));
  return texts.every((text) => typeof text === "string") ? texts : undefined;
}
