/** How well the keys in some code fit a catalog, for choosing between two ways to read its files. */
import type { CatalogContext } from "../context.ts";
import type { Evidence, Request } from "./evidence.ts";
import { indexExisting } from "./existing.ts";
import { hasNamespaces, idShapeOf, indexIds, targetsOf } from "./ids.ts";
import { literalOf } from "./shapes.ts";

export interface Fit {
  /** How many keys lead to a message, in any namespace. */
  found: number;
  /** How many of a library's own calls do so in the namespace that they name, or in the default one. */
  certain: number;
  /** Whether some call names one of the namespaces, which shows that they are such. */
  namesNamespace: boolean;
}

export function measureFit(context: CatalogContext, evidence: Evidence): Fit {
  const ids = indexIds(context, evidence);
  const existing = indexExisting(ids);
  const usual = [ids.keys.defaultNamespace ?? ""];
  const isInPlace = (request: Request): boolean =>
    ids.namespaces.size === 0 ||
    !hasNamespaces(request, ids) ||
    targetsOf(request, ids)
      .flatMap((target) => (target.namespace ? target : [target, { ...target, namespace: usual }]))
      .some((target) => existing.hasId(literalOf(idShapeOf(target)) ?? "", request));
  const found = evidence.requests.filter(existing.isFound);
  const namesNamespace = evidence.requests.some((request) =>
    targetsOf(request, ids).some(({ namespace }) => ids.namespaces.has(literalOf(namespace) ?? "")),
  );
  const certain = found.filter((one) => one.isKnown && isInPlace(one));
  return { found: found.length, certain: certain.length, namesNamespace };
}
