import { expect, it } from "vitest";
import { widthOf } from "../tools/check/code-frame.ts";

it.each([
  ["Save", 4],
  ["e\u0301", 1],
  ["保存", 4],
  ["ｶﾅ", 2],
  ["👩‍👩‍👧", 2],
  ["❤️", 2],
])("gives %s %i columns", (text, width) => expect(widthOf(text)).toBe(width));
