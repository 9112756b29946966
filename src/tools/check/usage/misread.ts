/** Finds the messages that the code asks for in another way than they are read. Their library tells which those are. */
import { idOf } from "../../../ast/entries.ts";
import type { Shape } from "../../../libraries/calls.ts";
import type { AppCode, CodeCall } from "../../../libraries/code.ts";
import type { Misreading } from "../../../libraries/rules.ts";
import { groupBy } from "../../../meaning/maps.ts";
import { once } from "../../../meaning/memoize.ts";
import type { CatalogContext } from "../context.ts";
import type { Evidence, Request } from "./evidence.ts";
import { hasNamespaces, type Ids, indexIds, type Target, targetsOf } from "./ids.ts";
import { dotted, fits, isAnything, literalOf } from "./shapes.ts";

export function findMisread(context: CatalogContext, evidence: Evidence): Misreading[] {
  const { checkCalls } = context.library;
  return checkCalls ? [...checkCalls(context, viewOf(evidence, indexIds(context, evidence)))] : [];
}

/** One place where a call looks for its message. */
interface Asking extends Target {
  call: CodeCall;
}

function viewOf({ requests, strings, shapes }: Evidence, ids: Ids): AppCode {
  const indexCalls: AppCode["indexCalls"] = (isWanted) => {
    const askings = requests.filter(isWanted).flatMap((request) => askingsOf(request, ids));
    const byKey = groupBy(askings, ({ key }) => literalOf(key));
    return (id) =>
      addressesOf(id, ids).flatMap(({ namespace, key }) =>
        [...(byKey.get(key) ?? []), ...(byKey.get(undefined) ?? []).filter((one) => fits(one.key, key))]
          .filter((one) => !one.namespace || namespace === undefined || fits(one.namespace, namespace))
          .map(({ call }) => call),
      );
  };
  const callsFor = once(() => indexCalls(() => true));
  const written = once(() => new Set(Array.from(strings, ids.normalize)));
  const withEnding = once(() =>
    [...shapes, ...requests.map(({ key }) => key)]
      .filter((shape) => shape.length > 1 && shape.at(-1) !== "")
      .map((shape) => shape.map(ids.normalize)),
  );
  const isWritten = (key: string): boolean =>
    written().has(key) || withEnding().some((shape) => fits(shape, key));
  return {
    indexCalls,
    spells: (id) =>
      addressesOf(id, ids).some(({ key }) => isWritten(key)) ||
      callsFor()(id).some(({ spelled }) => spelled === "all"),
    fits,
  };
}

function askingsOf(request: Request, ids: Ids): Asking[] {
  const { prefix, key, method, contexts, isOpen } = request;
  const call = { method, contexts, isOpen, spelled: howSpelled(key) };
  const targets = hasNamespaces(request, ids) ? targetsOf(request, ids) : [{ key: dotted(prefix, key) }];
  return targets.map((target) => ({ ...target, key: target.key.map(ids.normalize), call }));
}

function howSpelled(key: Shape): CodeCall["spelled"] {
  if (literalOf(key) !== undefined) return "all";
  return isAnything(key) ? "nothing" : "part";
}

/** An id whole, and as a key in each namespace with which it begins. */
function addressesOf(
  id: string,
  { namespaces, unnamed, normalize }: Ids,
): { namespace?: string; key: string }[] {
  const whole = normalize(id);
  const inNamespaces = [...namespaces].flatMap((namespace) => {
    const start = normalize(idOf(namespace, [""]));
    return whole.startsWith(start) ? { namespace, key: whole.slice(start.length) } : [];
  });
  return [{ namespace: inNamespaces.length > 0 ? "" : unnamed, key: whole }, ...inNamespaces];
}
