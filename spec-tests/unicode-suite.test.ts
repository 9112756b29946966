import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import * as peer from "messageformat";
import { DraftFunctions } from "messageformat/functions";
import { format, formatToParts, fromDataModel, parseMessage, serializeMessage, toDataModel } from "mf2kit";
import { describe, expect, it } from "vitest";
import { collect } from "./support/helpers.ts";
import { describeWithData } from "./support/public-data.ts";
import { testRegistry } from "./support/test-functions.ts";

const argumentsOf = ({ params = [] }) =>
  Object.fromEntries(
    params.map(({ name, type, value }) => [name, type === "datetime" ? new Date(value) : value]),
  );

describeWithData("MF2_SUITE", "the Unicode suite", (root) => {
  const read = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));
  const fitsSchema = new Ajv({ strict: false }).compile(read("schemas", "data-model.json"));
  const files = readdirSync(join(root, "tests"), { recursive: true }).filter((name) =>
    name.endsWith(".json"),
  );

  it("has all its cases", () => {
    expect(files.flatMap((file) => read("tests", file).tests)).toHaveLength(461);
  });

  it("sends the tree of each valid case to the package messageformat and back, with the same output", () => {
    const cases = files.flatMap((file) => {
      const { defaultTestProperties, tests } = read("tests", file);
      return tests.map((test) => ({ ...defaultTestProperties, ...test }));
    });
    const isValid = ({ src }) => collect((onError) => parseMessage(src, { onError })).errors.length === 0;
    let count = 0;
    for (const test of cases.filter(isValid)) {
      const { src, locale } = test;
      const [args, message] = [argumentsOf(test), parseMessage(src)];
      const theirs = (given) =>
        collect((onError) =>
          new peer.MessageFormat(locale, given, { functions: DraftFunctions }).format(args, onError),
        );
      const ours = (tree) =>
        format({ id: "test", messages: [{ locale, ...tree }] }, locale, args, { registry: testRegistry });
      const model = toDataModel(message, { for: "messageformat" });
      const [sent, own] = [theirs(model), theirs(src)];
      expect([sent.result, sent.types], src).toEqual([own.result, own.types]);
      expect(ours(fromDataModel(peer.parseMessage(src))), src).toBe(ours(message));
      expect(ours(fromDataModel(peer.parseMessage(peer.stringifyMessage(model)))), src).toBe(ours(message));
      count++;
    }
    expect(count).toBe(300);
  });

  describe.each(files)("%s", (file) => {
    const { defaultTestProperties, tests } = read("tests", file);
    it.each(tests.map((test) => ({ ...defaultTestProperties, ...test })))("$src", (test) => {
      const { src, locale, exp, expParts, expErrors = [] } = test;
      const expected = expErrors.map(({ type }) => type);
      const parsed = collect((onError) => parseMessage(src, { onError }));
      expect(serializeMessage(parsed.result, { original: src })).toBe(src);
      if (parsed.errors.length > 0) {
        expect([...new Set(parsed.types)]).toEqual(expected);
        return;
      }
      const model = toDataModel(parsed.result);
      expect(fitsSchema(model)).toBe(true);
      expect(toDataModel(fromDataModel(model))).toEqual(model);
      expect(parseMessage(serializeMessage(parsed.result))).toEqual(parsed.result);

      const bundle = { id: "test", messages: [{ locale, ...parsed.result }] };
      const args = argumentsOf(test);
      const options = {
        registry: testRegistry,
        bidiIsolation: test.bidiIsolation === "none" ? "none" : "spec",
      };
      const text = collect((onError) => format(bundle, locale, args, { ...options, onError }));
      const parts = collect((onError) => formatToParts(bundle, locale, args, { ...options, onError }));
      expect(text.types).toEqual(expected);
      expect(parts.types).toEqual(expected);
      if (exp !== undefined) expect(text.result).toBe(exp);
      if (expParts) expect(parts.result).toMatchObject(expParts);
    });
  });
});
