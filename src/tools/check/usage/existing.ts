/** Tells whether a literal key leads to anything in the source locale's files. */
import { idOf } from "../../../ast/entries.ts";
import { inFile } from "../../../project/file-keys.ts";
import type { Request } from "./evidence.ts";
import { beginningsOf, hasNamespaces, type Ids, idShapeOf, looseName, targetsOf } from "./ids.ts";
import { dotted, literalOf } from "./shapes.ts";

export interface Existing {
  /** Whether a message, an object or any other value has this full id. */
  hasId(id: string, request: Request): boolean;
  /** Whether any namespace has this key. */
  hasKey(key: string, request: Request): boolean;
  /** Whether it is found where the code asks for it, with no fallback to another namespace. */
  isFound(request: Request): boolean;
}

export function indexExisting(ids: Ids): Existing {
  const { messages, normalize } = ids;
  const create = () => ({ plain: new Set<string>(), withContext: new Set<string>() });
  const [fullIds, keys] = [create(), create()];
  const add = (id: string, keyStart: number): void => {
    for (const name of [id, ...beginningsOf(id, ".")]) {
      fullIds.plain.add(name);
      keys.plain.add(name.slice(keyStart));
    }
    for (const stem of beginningsOf(id, "_")) {
      fullIds.withContext.add(stem);
      keys.withContext.add(stem.slice(keyStart));
    }
  };
  for (const { spellings, keyStart } of messages) for (const spelling of spellings) add(spelling, keyStart);
  for (const { leaves, file } of new Set(messages.map(({ stored }) => stored.document))) {
    for (const leaf of leaves.filter(({ value }) => typeof value !== "string")) {
      const namespace = file.namespace ?? leaf.namespace;
      const keyStart = namespace === undefined ? 0 : normalize(namespace).length + 1;
      add(normalize(idOf(file.namespace, inFile(leaf).path)), keyStart);
    }
  }
  const exported = new Set(messages.map(({ exportName }) => exportName));
  const functions = new Set(messages.map(({ functionName }) => functionName));
  const looseNames = new Set(messages.map(({ id }) => looseName(id)));

  const testOf =
    ({ plain, withContext }: typeof keys) =>
    (text: string, { mayHaveContext }: Request): boolean =>
      plain.has(normalize(text)) || (mayHaveContext === true && withContext.has(normalize(text)));
  const [hasId, hasKey] = [testOf(fullIds), testOf(keys)];
  const isFound = (request: Request): boolean => {
    const id = literalOf(dotted(request.prefix, request.key));
    if (id === undefined) return false;
    if (request.naming === "export") return exported.has(id);
    if (request.naming === "function") return functions.has(id);
    if (request.naming === "loose-export") return looseNames.has(looseName(id)) || exported.has(id);
    if (!hasNamespaces(request, ids)) return hasId(id, request);
    return targetsOf(request, ids).some((target) => {
      const [full, key] = [literalOf(idShapeOf(target)), literalOf(target.key)];
      const isAnywhere = !target.namespace || ids.namespaces.size === 0;
      return (
        (full !== undefined && hasId(full, request)) ||
        (isAnywhere && key !== undefined && hasKey(key, request))
      );
    });
  };
  return { hasId, hasKey, isFound };
}
