/** An input for each argument, of the kind that its functions take. */
import { getInputs, type Input } from "../../src/ast/inputs.ts";
import { matcherOf } from "../../src/meaning/matcher.ts";
import { element } from "./dom.ts";
import type { Reading } from "./reading.ts";

interface Field extends Input {
  /** The keys that it is selected by. */
  keys: string[];
}

interface Kind {
  inputType: string;
  sample: string;
  valueOf(text: string): unknown;
}

const toNumber = (text: string): number | undefined => (text.trim() === "" ? undefined : Number(text));

function amountIn(key: string): Kind["valueOf"] {
  return (text) => {
    const [value = "", name] = text.trim().split(/\s+/);
    return { value: toNumber(value), [key]: name };
  };
}

const KINDS: Record<Input["type"], Kind> = {
  string: { inputType: "text", sample: "Ada", valueOf: (text) => text },
  unknown: {
    inputType: "text",
    sample: "Ada",
    valueOf: (text) => (`${Number(text)}` === text ? Number(text) : text),
  },
  number: { inputType: "number", sample: "3", valueOf: toNumber },
  date: { inputType: "datetime-local", sample: "2026-03-14T15:30", valueOf: (text) => new Date(text) },
  list: { inputType: "text", sample: "red, green, blue", valueOf: (text) => text.split(/\s*,\s*/) },
  currency: { inputType: "text", sample: "12.50 EUR", valueOf: amountIn("currency") },
  unit: { inputType: "text", sample: "12 kilometer", valueOf: amountIn("unit") },
};

function fieldsOf({ message, state }: Reading): Field[] {
  const columns = matcherOf(message, state.locale).columns.filter(({ kind }) => kind === "string");
  return getInputs(message).map((input) => ({
    ...input,
    keys: columns.flatMap(({ arg, keys }) => (arg === input.name ? [...keys] : [])),
  }));
}

function textOf({ name, type, keys }: Field, { state }: Reading): string {
  return state.args.get(name) ?? keys[0] ?? KINDS[type].sample;
}

export function argumentsOf(reading: Reading): Record<string, unknown> {
  return Object.fromEntries(
    fieldsOf(reading).map((field) => [field.name, KINDS[field.type].valueOf(textOf(field, reading))]),
  );
}

export function showArguments(
  parent: HTMLElement,
  reading: Reading,
  onType: (name: string, text: string) => void,
): void {
  // An input that is being typed in must stay the same element.
  if (parent.contains(document.activeElement) && parent.dataset.source === reading.state.source) return;
  parent.dataset.source = reading.state.source;
  const labels = fieldsOf(reading).map((field, index) => {
    const input = element("input", {
      type: KINDS[field.type].inputType,
      value: textOf(field, reading),
      step: "any",
      maxLength: 1000,
      oninput: () => onType(field.name, input.value),
    });
    const choices = element(
      "datalist",
      { id: `keys-${index}` },
      field.keys.map((value) => element("option", { value })),
    );
    if (field.keys.length > 0) input.setAttribute("list", choices.id);
    return element("label", {}, [element("code", {}, [field.name]), input, choices]);
  });
  parent.replaceChildren(...labels);
}
