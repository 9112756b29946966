/** The inverse of `applyFormats`: moves a message's formats into its metadata, with the types that gen-l10n needs. */
import type { GroupContext } from "../../ast/entries.ts";
import { freshName } from "../../ast/names.ts";
import type { Expression, Message } from "../../ast/nodes.ts";
import { declaredExpression } from "../../ast/pattern.ts";
import { transform } from "../../ast/transform.ts";
import { FORMAT_ATTRIBUTE } from "../../libraries/flutter/format.ts";
import { nearestParameter } from "../../libraries/flutter/names.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { choosePlaceholder, type Place } from "./choose-placeholder.ts";
import type { Placeholders } from "./placeholders.ts";
import { findUses } from "./uses.ts";

interface Extracted {
  /** The message without the formats that `placeholders` has. What is left is for the syntax to write, or to report. */
  bare: Message;
  placeholders: Placeholders;
}

export function extractFormats(message: Message, place: Place, context: GroupContext): Extracted {
  const { known, isSource, isNew } = place;
  // The syntax reports the names that it changes.
  const spell = createSpeller(message, "Flutter", { onError() {} });
  const needed: Placeholders = new Map();
  const moved = new Map<Expression, string>();
  let isChanged = isNew;
  for (const [variable, uses] of findUses(message)) {
    const name = spell(variable, nearestParameter);
    const { placeholder, formatted } = choosePlaceholder(name, uses, place, context);
    for (const { node } of formatted) moved.set(node, variable);
    needed.set(name, placeholder);
    isChanged ||= placeholder !== known.get(name) && (known.has(name) || formatted.length > 0);
  }
  // Undeclared placeholders are the method's last parameters, in alphabetical order. Declared so, they stay so.
  const sorted = [...needed].sort(([a], [b]) => (a < b ? -1 : 1));
  const placeholders = isChanged || !isSource ? new Map([...known, ...sorted]) : known;
  return { bare: withoutFormats(message, moved), placeholders };
}

/** @param moved The placeholders that are to show their argument bare. */
function withoutFormats(message: Message, moved: Map<Expression, string>): Message {
  if (moved.size === 0) return message;
  // An input's function would apply to the bare argument too, so it goes to a local.
  const args = new Set(moved.values());
  const taken = new Set([...findUses(message).keys(), ...message.declarations.map(({ name }) => name)]);
  const locals = new Map(
    message.declarations
      .filter(({ type, name }) => type === "input-variable" && args.has(name))
      .map(({ name }) => [name, freshName(taken, `${name}_number`)]),
  );
  const renamed = transform(message, (node) => {
    if (node.type === "variable-reference") node.name = locals.get(node.name) ?? node.name;
    if (node.type === "literal-match" || node.type === "catchall-match")
      node.key = locals.get(node.key) ?? node.key;
    const local = node.type === "input-variable" && locals.get(node.name);
    if (!local) return node;
    return { type: "local-variable", name: local, value: declaredExpression(node) };
  });
  const variants = renamed.variants.map((variant, index) => {
    const originals = (message.variants[index]?.pattern ?? []).filter((node) => node.type === "expression");
    let count = 0;
    const pattern = variant.pattern.map((node) => {
      const name = node.type === "expression" ? moved.get(originals[count++] as Expression) : undefined;
      return name === undefined || node.type !== "expression" ? node : bareExpression(name, node);
    });
    return { ...variant, pattern };
  });
  return { ...renamed, variants, declarations: usedDeclarations({ ...renamed, variants }) };
}

function bareExpression(name: string, { attributes }: Expression): Expression {
  const others = attributes?.filter((attribute) => attribute.name !== FORMAT_ATTRIBUTE) ?? [];
  const arg = { type: "variable-reference", name } as const;
  return others.length > 0 ? { type: "expression", arg, attributes: others } : { type: "expression", arg };
}
