/** A bundle of `index.js` whose references cannot be inlined exactly keeps them, and carries the bundles that they show. */
import type { MessageBundle } from "../../../ast/nodes.ts";
import { type Target, targetOf } from "../../../ast/references.ts";
import type { BundleProblem } from "../../../meaning/references/bundles.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import { literal } from "../argument-types.ts";
import type { Compilation } from "../compilation.ts";
import { createReach } from "../reached-ids.ts";
import { type Code, droppable } from "./builders.ts";
import { bundleCode } from "./index-module.ts";
import { contentOf, isBuildable } from "./message-code.ts";
import { keepsOrder } from "./object-code.ts";

/** Gives nothing where the inlined bundle is exact, or its references are an error. */
export function carryingBundleCode(
  id: string,
  problems: BundleProblem[],
  compilation: Compilation,
): Code | undefined {
  const kinds = new Set(problems.map(({ kind }) => kind));
  if (!(kinds.has("inexact") || kinds.has("bare-number")) || kinds.has("limit")) return undefined;

  const acceptedOf = (other: string): MessageBundle[] => [compilation.resolve(other)?.accepted ?? []].flat();
  // Where an argument chooses the id, any message could show. The caller brings those.
  const targetsOf = (other: string): Target[] =>
    acceptedOf(other)
      .flatMap(({ messages }) => messages.flatMap(referencesOf))
      .map(targetOf)
      .filter(({ isPrefix }) => !isPrefix || !kinds.has("variable"));
  const reached = createReach(compilation.ids, targetsOf)(targetsOf(id));

  const codeOf = (bundle: MessageBundle): Code => {
    const { messages } = bundle;
    const isBuilt = messages.every(isBuildable) && keepsOrder(messages.map(({ locale }) => locale));
    return isBuilt && !compilation.ownDefaultsOf(bundle.id)
      ? bundleCode(bundle.id, messages.map(contentOf))
      : { code: literal(bundle), builders: [] };
  };
  const all = [id, ...reached].flatMap(acceptedOf).map(codeOf);
  const [own, ...carried] = all.map(({ code }) => code);
  return {
    code: droppable(`({ ...${own}, referenced: [${carried.join(", ")}] })`, true),
    builders: all.flatMap(({ builders }) => builders),
  };
}
