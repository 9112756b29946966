/**
 * Transloco fills a placeholder with the argument of its name, or else with the message of that id. It then looks at
 * the result again, so that in `{{ day.{{name}} }}` an argument completes an id.
 */
import type { Expression } from "../../ast/nodes.ts";
import {
  ARGUMENT_OPTION,
  INHERIT_OPTION,
  literalIdOf,
  PREFIX_OPTION,
  REFERENCE,
  type Reference,
  targetOf,
} from "../../ast/references.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { call } from "../../meaning/annotations.ts";
import { syntaxError } from "../../parser/diagnostics.ts";
import { bareVariable, type Interpolator, literally, type Placeholder } from "../interpolation.ts";
import type { TranslocoSettings } from "./settings.ts";

/** The ids that a placeholder can name. */
export type Targets = ReadonlySet<string>;

/** @param targets Absent outside a catalog, where every name is an argument's. */
export function interpolatorFor(
  { prefix = "{{", suffix = "}}" }: TranslocoSettings,
  targets?: Targets,
): Interpolator {
  const [open, close] = [literally(prefix), literally(suffix)];
  const run = `[^${open}${close}]*`;
  const placeholder = new RegExp(`${open}(${run})(?:${open}(${run})${close}\\s*)?${close}`, "g");
  const notInNames = new RegExp(`[${open}${close}]|^\\s|\\s$`, "g");
  const nearestName = (name: string): string => name.replace(notInNames, "_") || "_";

  function find(source: string, { onError }: ParseContext): Placeholder[] {
    if (onError && source.replace(placeholder, "_").search(placeholder) >= 0) {
      const example = `${prefix} day.${prefix}name${suffix} ${suffix}`;
      const sentence = `A placeholder within another can only be the end of an id, as in ${example}.`;
      onError(syntaxError(sentence, [0, source.length]));
    }
    return Array.from(source.matchAll(placeholder), ({ 0: text, 1: start = "", 2: inner = "", index }) => {
      const name = inner.trim() || start.trim();
      return {
        range: [index, index + text.length],
        nameAt: index + text.indexOf(name, inner.trim() ? 2 * prefix.length + start.length : prefix.length),
        node: inner.trim() ? chosenMessage(start.trimStart(), name) : nodeFor(name, targets),
      };
    });
  }

  /** A save may add the message. An item of a list has no id to Transloco. */
  const canName = (id: string): boolean =>
    targets !== undefined && nearestName(id) === id && (targets.has(id) || !/\.\d+(\.|$)/.test(id));

  function spellReference(reference: Reference, spellName: (name: string) => string): string | undefined {
    if (
      !reference.annotation.options.every(
        ({ name, value }) => value.type === "literal" && isKept(name, value.value),
      )
    )
      return undefined;
    const id = literalIdOf(reference);
    const { arg } = reference;
    if (id !== undefined) return canName(id) ? id : undefined;
    const { text } = targetOf(reference);
    if (arg?.type !== "variable-reference" || nearestName(`${text}_`) !== `${text}_`) return undefined;
    return ` ${text}${prefix}${spellName(arg.name)}${suffix} `;
  }

  return { library: "Transloco", prefix, suffix, find, nearestName, spellReference };
}

const isKept = (option: string, value: string): boolean =>
  option === PREFIX_OPTION || option === ARGUMENT_OPTION || (option === INHERIT_OPTION && value === "true");

function nodeFor(name: string, targets: Targets | undefined): Expression | undefined {
  if (!targets?.has(name)) return name === "" ? undefined : bareVariable(name);
  const annotation = call(REFERENCE, { [ARGUMENT_OPTION]: "true" });
  return { type: "expression", arg: { type: "literal", value: name }, annotation };
}

function chosenMessage(start: string, name: string): Expression {
  return { ...bareVariable(name), annotation: call(REFERENCE, start ? { [PREFIX_OPTION]: start } : {}) };
}
