/** Where an id belongs: in which namespace, and under which keys. A new one follows the shape of those there are. */
import type { Path } from "../ast/entries.ts";

export interface Place {
  namespace: string | undefined;
  path: Path;
}

/** Gives nothing for an id with no part that could be its namespace. */
export type Layout = (id: string) => Place | undefined;

/** Moves a place to a pattern that has namespaces, or to one that has none. */
export function adapt({ namespace, path }: Place, hasNamespace: boolean): Place | undefined {
  if (hasNamespace === (namespace !== undefined)) return { namespace, path };
  if (namespace !== undefined) return { namespace: undefined, path: [namespace, ...path] };
  const [first, ...rest] = path;
  if (rest.length > 0) return typeof rest[0] === "number" ? undefined : { namespace: `${first}`, path: rest };
  const [, head, tail] = /^([^.\s]+)\.(.+)$/s.exec(`${first}`) ?? [];
  return head && tail ? { namespace: head, path: [tail] } : undefined;
}

/** @param known The places of the ids that are in some file, those of the source locale first. */
export function createLayout(known: Map<string, Place>, hasNamespace: boolean): Layout {
  const containers = new Map<string, Place & { isList: boolean }>();
  let nested = 0;
  for (const { namespace, path } of known.values()) {
    if (namespace !== undefined && !containers.has(namespace))
      containers.set(namespace, { namespace, path: [], isList: false });
    for (let depth = 1; depth < path.length; depth++) {
      const prefix = [namespace ?? [], path.slice(0, depth)].flat().join(".");
      if (!containers.has(prefix))
        containers.set(prefix, {
          namespace,
          path: path.slice(0, depth),
          isList: typeof path[depth] === "number",
        });
    }
    nested += path.some((key) => `${key}`.includes(".")) ? -1 : path.length > 1 ? 1 : 0;
  }

  return (id) => {
    const place = known.get(id);
    if (place) return place;
    let dot = id.lastIndexOf(".");
    const canHold = (dot: number): boolean =>
      containers.get(id.slice(0, dot))?.isList === false ||
      (containers.has(id.slice(0, dot)) && /^(0|[1-9]\d{0,3})$/.test(id.slice(dot + 1)));
    while (dot > 0 && !canHold(dot)) dot = id.lastIndexOf(".", dot - 1);
    const container = dot > 0 ? containers.get(id.slice(0, dot)) : undefined;
    const rest = container ? id.slice(dot + 1) : id;
    // A sentence is one key, whatever dots it has.
    const keys = container?.isList
      ? [Number(rest)]
      : nested >= 0 && /^[^\s.]+(\.[^\s.]+){0,50}$/.test(rest)
        ? rest.split(".")
        : [rest];
    return adapt(
      { namespace: container?.namespace, path: [...(container?.path ?? []), ...keys] },
      hasNamespace,
    );
  };
}
