/** Where an id belongs: in which namespace, and under which keys. A new one follows the shape of those there are. */
import { idOf, type Path } from "../../ast/entries.ts";
import { ancestorsOf } from "../../files/paths.ts";

export interface Place {
  namespace: string | undefined;
  path: Path;
}

/**
 * Where the id goes into a namespace, a map or a list that is there already, `kin` is the first place in that.
 *
 * @param former The path that it had under another id. The inner keys that the two ids share stay as they are.
 */
type Layout<Known> = (id: string, former?: Path) => Place & { kin?: Known };

/** A namespace, a map or a list that holds messages. */
interface Container<Known> extends Place {
  kin: Known;
  isList: boolean;
}

/** Up to 9,999, since the gaps before an item have to be filled. */
const LIST_INDEX = /^(0|[1-9]\d{0,3})$/;
/** Words between dots, well within the limit on nesting. A sentence is one key, whatever dots it has. */
const DOTTED_KEYS = /^[^\s.]+(\.[^\s.]+){0,50}$/;

/** Moves a place to a pattern that has namespaces, or to one that has none. Its id stays. */
export function adapt({ namespace, path }: Place, hasNamespace: boolean): Place | undefined {
  if (hasNamespace === (namespace !== undefined)) return { namespace, path };
  if (namespace !== undefined) return { namespace: undefined, path: [namespace, ...path] };
  const [first, ...rest] = path;
  // A file cannot be a list.
  if (rest.length > 0) return typeof rest[0] === "number" ? undefined : { namespace: `${first}`, path: rest };
  const [, head, tail] = /^([^.\s]+)\.(.+)$/s.exec(`${first}`) ?? [];
  return head && tail ? { namespace: head, path: [tail] } : undefined;
}

/**
 * A new id goes into the deepest container whose id it begins with.
 *
 * @param places Those of the ids that are in some file, the source locale's first.
 */
export function createLayout<Known extends Place>(places: Known[]): Layout<Known> {
  const containers = containersOf(places);
  const isNested = prefersNesting(places);
  const keysOf = (rest: string): Path => (isNested && DOTTED_KEYS.test(rest) ? rest.split(".") : [rest]);
  const placeOf: Layout<Known> = (id) => {
    for (let dot = id.lastIndexOf("."); dot > 0; dot = id.lastIndexOf(".", dot - 1)) {
      const container = containers.get(id.slice(0, dot));
      const rest = id.slice(dot + 1);
      if (!container || (container.isList && !LIST_INDEX.test(rest))) continue;
      const keys = container.isList ? [Number(rest)] : keysOf(rest);
      return { namespace: container.namespace, path: [...container.path, ...keys], kin: container.kin };
    }
    return { namespace: undefined, path: keysOf(id) };
  };
  return (id, former = []) => {
    const start = former.findIndex(
      (_, index) => index > 0 && id.endsWith(`.${former.slice(index).join(".")}`),
    );
    if (start < 0) return placeOf(id);
    const inner = former.slice(start);
    const outerId = id.slice(0, -inner.join(".").length - 1);
    const { namespace, path, kin } = containers.get(outerId) ?? placeOf(outerId);
    return { namespace, path: [...path, ...inner], kin };
  };
}

/** By their ids. Of two with one id, the first counts. */
function containersOf<Known extends Place>(places: Known[]): Map<string, Container<Known>> {
  const containers = new Map<string, Container<Known>>();
  const add = (id: string, container: Container<Known>): void => {
    if (!containers.has(id)) containers.set(id, container);
  };
  for (const kin of places) {
    const { namespace, path } = kin;
    if (namespace !== undefined) add(namespace, { kin, namespace, path: [], isList: false });
    for (const ancestor of ancestorsOf(path)) {
      add(idOf(namespace, ancestor), {
        kin,
        namespace,
        path: ancestor,
        isList: typeof path[ancestor.length] === "number",
      });
    }
  }
  return containers;
}

/** Whether at least as many messages are nested as have a dot in a key. */
function prefersNesting(places: Place[]): boolean {
  const hasDottedKey = ({ path }: Place): boolean => path.some((key) => `${key}`.includes("."));
  const nested = places.filter((place) => place.path.length > 1 && !hasDottedKey(place));
  return nested.length >= places.filter(hasDottedKey).length;
}
