import { expect, it } from "vitest";
import { createFilter } from "./filter.ts";

const finding = { rule: "unknown-variable", id: "inbox.mail.unread", locale: "pt-BR" };

it.each([
  [{ id: "inbox.*" }, true],
  [{ id: "*.mail.*" }, true],
  [{ id: "inbox.mail.unread" }, true],
  [{ id: "inbox" }, false],
  [{ id: "inbox.mail.*.unread" }, false],
  [{ id: "inbox.mail.unrea." }, false],
  [{ locale: "pt_BR" }, true],
  [{ locale: "pt" }, false],
  [{ rule: "unknown-variable", id: "*", locale: "pt-BR" }, true],
  [{ rule: "bad-option", id: "*", locale: "pt-BR" }, false],
])("%j ignores it: %s", (ignore, isIgnored) => expect(createFilter({}, [ignore])(finding)).toBe(!isIgnored));

it("ignores no finding about a whole file by an id", () =>
  expect(createFilter({}, [{ id: "*" }])({ rule: "malformed-file", locale: "de" })).toBe(true));
