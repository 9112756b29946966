/** The formatted message, with its markup as a few harmless elements. A message's options never become attributes. */
import { foldParts, type Renderer } from "../../src/adapters/markup/fold.ts";
import { defaultsOf } from "../../src/ast/defaults.ts";
import type { MessageError } from "../../src/ast/errors.ts";
import { formatToParts } from "../../src/entries/runtime.ts";
import { directionOf } from "../../src/registry/locale.ts";
import { argumentsOf } from "./arguments.ts";
import { byId, element, note } from "./dom.ts";
import type { Reading } from "./reading.ts";

const ELEMENTS = ["b", "strong", "i", "em", "u", "s", "code", "mark", "sub", "sup", "br"] as const;

const RENDERER: Renderer<undefined, string, HTMLElement> = {
  find: (name) => name,
  render(name, _, children) {
    const tag = ELEMENTS.find((known) => known === name);
    if (tag) return element(tag, {}, children);
    const className = name === "a" || name === "link" ? "link" : "other-markup";
    return element("span", { className, title: name }, children.length > 0 ? children : [name]);
  },
};

const EXPLANATIONS: Partial<Record<MessageError["type"], string>> = {
  "unresolved-variable": "An argument has no value",
  "bad-operand": "A function cannot take this value",
  "bad-option": "An option cannot have this value",
};

export function showResult(reading: Reading): void {
  const { message, options, state, findings } = reading;
  const { locale } = state;
  const bundle = { ...defaultsOf(options.syntax), id: "message", messages: [{ ...message, locale }] };
  const errors = new Set<string>();
  const parts = formatToParts(bundle, locale, argumentsOf(reading), {
    onError: ({ type, message }) =>
      errors.add(EXPLANATIONS[type] ? `${EXPLANATIONS[type]}: ${message}` : message),
  });
  Object.assign(byId("result"), { lang: locale, dir: directionOf(locale) }).replaceChildren(
    ...foldParts(parts, undefined, RENDERER),
  );
  // A fault of the message itself is told beside the editor.
  const shown = findings.some(({ severity }) => severity === "error") ? [] : [...errors];
  byId("result-errors").replaceChildren(...shown.map((text) => note("error", text)));
}
