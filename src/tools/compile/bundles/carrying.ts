import { type Target, targetOf } from "../../../ast/references.ts";
import { once } from "../../../meaning/memoize.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import type { Compilation } from "../compilation.ts";
import { createReach } from "../reached-ids.ts";
import { type Code, droppable, EVERY_BUNDLE } from "./builders.ts";
import { anyBundleCode } from "./index-module.ts";

export function createCarrier({ ids, resolve, ownDefaultsOf }: Compilation): (id: string) => Code {
  const targetsOf = (id: string): Target[] =>
    resolve(id)?.accepted.messages.flatMap(referencesOf).map(targetOf) ?? [];
  const reach = createReach(ids, targetsOf);
  const codesOf = (some: Iterable<string>): Code[] =>
    [...some].flatMap((id) => {
      const bundle = resolve(id)?.accepted;
      return bundle ? anyBundleCode(bundle, ownDefaultsOf(id) !== undefined) : [];
    });
  const listOf = (codes: Code[]): Code => ({
    code: `[${codes.map(({ code }) => code).join(", ")}]`,
    builders: [...new Set(codes.flatMap(({ builders }) => builders))],
  });
  // An argument with no prefix may name any message. The bundles that have such a reference share one list.
  const everyBundle = once((): Code => {
    const { code, builders } = listOf(codesOf(ids));
    return { code: EVERY_BUNDLE, builders, before: `const ${EVERY_BUNDLE} = ${droppable(code, true)};\n` };
  });

  return (id) => {
    const [own] = codesOf([id]) as [Code];
    const reached = reach(targetsOf(id));
    const carried = ids.every((other) => reached.has(other)) ? everyBundle() : listOf(codesOf(reached));
    return {
      code: droppable(`({ ...${own.code}, referenced: ${carried.code} })`, true),
      builders: [...own.builders, ...carried.builders],
      before: carried.before,
    };
  };
}
