/** Finds the messages that the code asks for in another way than they are read. Their library tells which those are. */
import type { Shape } from "../../../libraries/calls.ts";
import type { AppCode, CodeCall } from "../../../libraries/code.ts";
import type { Misreading } from "../../../libraries/rules.ts";
import { groupBy } from "../../../meaning/maps.ts";
import { once } from "../../../meaning/memoize.ts";
import type { CatalogContext } from "../context.ts";
import type { Evidence, Request } from "./evidence.ts";
import { beginningsOf, hasNamespaces, type Ids, indexIds, type Target, targetsOf } from "./ids.ts";
import { createShapeTest, dotted, fits, isAnything, literalOf } from "./shapes.ts";

export function findMisread(context: CatalogContext, evidence: Evidence): Misreading[] {
  const { checkCalls } = context.library;
  return checkCalls ? [...checkCalls(context, viewOf(evidence, indexIds(context, evidence)))] : [];
}

/** One place where a call looks for its message. */
interface Asking extends Target {
  call: CodeCall;
}

function viewOf({ requests, strings, shapes }: Evidence, ids: Ids): AppCode {
  const addressesOf = createAddresses(ids);
  const indexCalls: AppCode["indexCalls"] = (isWanted) => {
    const all = requests.flatMap((request) => askingsOf(request, ids)).filter(({ call }) => isWanted(call));
    // Every id meets every computed key, and a large app has hundreds of `t(key)`.
    const askings = new Map(all.map((one) => [JSON.stringify(one), one]));
    const byKey = groupBy([...askings.values()], ({ key }) => literalOf(key));
    return (id) =>
      addressesOf(id).flatMap(({ namespace, key }) =>
        [...(byKey.get(key) ?? []), ...(byKey.get(undefined) ?? []).filter((one) => fits(one.key, key))]
          .filter((one) => !one.namespace || namespace === undefined || fits(one.namespace, namespace))
          .map(({ call }) => call),
      );
  };
  const written = once(() => new Set(Array.from(strings, ids.normalize)));
  const endingTest = once(() =>
    createShapeTest(
      [...shapes, ...requests.map(({ key }) => key)]
        .filter((shape) => shape.length > 1 && shape.at(-1) !== "")
        .map((shape) => shape.map(ids.normalize)),
    ),
  );
  const isWritten = (key: string): boolean => written().has(key) || endingTest()(key, [0]);
  return {
    indexCalls,
    mentions: (id) => addressesOf(id).some(({ key }) => isWritten(key)),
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

/** Gives an id whole, and as a key in each namespace with which it begins. */
function createAddresses({
  namespaces,
  unnamed,
  normalize,
}: Ids): (id: string) => { namespace?: string; key: string }[] {
  const byStart = groupBy([...namespaces], normalize);
  return (id) => {
    const whole = normalize(id);
    const inNamespaces = beginningsOf(whole, ".").flatMap((start) =>
      (byStart.get(start) ?? []).map((namespace) => ({ namespace, key: whole.slice(start.length + 1) })),
    );
    return [{ namespace: inNamespaces.length > 0 ? "" : unnamed, key: whole }, ...inNamespaces];
  };
}
