import fc from "fast-check";
import { format, parseMessage, serializeMessage } from "mf2kit";
import { chrome } from "mf2kit/syntax";
import { messageArbitrary } from "mf2kit/testing";
import { expect, it } from "vitest";
import { collect, soup } from "../../../spec-tests/support/helpers.ts";

const syntax = chrome;
const sources = soup([..."$$$ aA1290_@é", "$a$", "$$", "$1"]);
const asMf2 = (message) => serializeMessage(message, { onError() {} });

it.each([
  ["$1 of $2, $10", "{$_0} of {$_1}, {$_0}0", []],
  ["5 $$ or $$$", "5 $ or $$", []],
  ["$User$ is $USER$", "{$User} is {$User}", []],
  ["5 $ only", "5 $ only", [[2, 3]]],
  ["$1$2", "$1$2", [[0, 3]]],
])("reads %s", (source, expected, ranges) => {
  const { result, errors } = collect((onError) => parseMessage(source, { syntax, onError }));
  expect([asMf2(result), errors.map(({ range }) => range)]).toEqual([expected, ranges]);
});

it.each([
  ["{$_0} for {$name}, 5 $", "$1 for $name$, 5 $$", 0],
  ["{$a} {$A} {$b-c}", "$a$ $A_$ $b_c$", 2],
  ["${$_0}", "$$\u2060$1", 1],
  ["{$_0}{$_1}", "$1\u2060$2", 1],
  ["{$_9} {#b}{$_0 :number}{/b}", "{9} <b>$1</b>", 4],
])("writes %s", (source, expected, count) => {
  const { result, errors } = collect((onError) =>
    serializeMessage(parseMessage(source), { syntax, onError }),
  );
  expect([result, errors.length]).toEqual([expected, count]);
});

it("law 1: a tree that it can express comes back", () => {
  fc.assert(
    fc.property(sources, (source) => {
      const message = parseMessage(source, { syntax });
      const { result, errors } = collect((onError) => serializeMessage(message, { syntax, onError }));
      const back = collect((onError) => parseMessage(result, { syntax, onError }));
      expect(back.errors).toEqual([]);
      if (errors.length === 0) expect(back.result).toEqual(message);
    }),
  );
});

it("law 2, parser: every string comes back through original", () => {
  fc.assert(
    fc.property(sources, (original) => {
      expect(serializeMessage(parseMessage(original, { syntax }), { syntax, original })).toBe(original);
    }),
  );
});

it("law 3: any message shows the same when read back, or is reported", () => {
  const args = new Proxy({}, { get: () => "v" });
  const show = (message) =>
    format({ id: "a", messages: [{ locale: "en", ...message }] }, "en", args, { bidiIsolation: "none" });
  fc.assert(
    fc.property(messageArbitrary(), (message) => {
      const { result, types } = collect((onError) => serializeMessage(message, { syntax, onError }));
      if (types.length > 0) expect(new Set(types)).toEqual(new Set(["unrepresentable"]));
      else expect(show(parseMessage(result, { syntax }))).toBe(show(message));
    }),
  );
});
