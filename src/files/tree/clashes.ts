import type { Path } from "../../ast/entries.ts";
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { ancestorsOf, joinFrom, pathKey } from "../paths.ts";
import { type Addition, isSymbol, isVacant, type Leaf } from "../types.ts";

type Holding = "value" | "map" | "list";

/**
 * In JSON and YAML a key holds either a value or more keys, and a list holds no names. An addition that would
 * need both is joined into one dotted key, which gives the same id.
 */
export function resolveClashes(additions: Addition[], staying: Leaf[], onError: ErrorHandler): Addition[] {
  if (additions.length === 0) return additions;
  const holdings = new Map<string, Holding>();
  for (const leaf of staying) register(leaf, holdings);
  const holdingAt = (path: Path): Holding | undefined => holdings.get(pathKey(path));
  const wantedPaths = new Set(additions.map(({ path }) => pathKey(path)));

  /** Whether a path has to go through something that cannot hold its next key. */
  const isBlockedAt = (ancestor: Path, path: Path): boolean => {
    const holding = holdingAt(ancestor);
    if (holding === "value" || wantedPaths.has(pathKey(ancestor))) return true;
    return holding === "list" && typeof path[ancestor.length] !== "number";
  };
  const endsBadly = (path: Path): boolean => {
    if (typeof path.at(-1) === "number") return false;
    const holding = holdingAt(path);
    return holding === "map" || holding === "list" || holdingAt(path.slice(0, -1)) === "list";
  };

  const obstacleOf = ({ path }: Addition): Path | undefined =>
    ancestorsOf(path).find((ancestor) => isBlockedAt(ancestor, path));

  // A joined key may stand in the way of other additions, which can then be joined in their turn.
  const blockedFirst = new Set([...additions.filter(obstacleOf), ...additions]);
  return [...blockedFirst].flatMap((addition) => {
    const obstacle = obstacleOf(addition);
    let path = obstacle ? joinFrom(addition.path, obstacle.length - 1) : addition.path;
    while (path.length > 1 && endsBadly(path)) path = joinFrom(path, path.length - 2);
    if (holdingAt(path)) {
      const sentence = `The key "${path.join(".")}" already holds something else. Give the message another id.`;
      onError(new MessageError("unrepresentable", sentence));
      return [];
    }
    register({ path, value: addition.value }, holdings);
    return [{ ...addition, path }];
  });
}

/** As `resolveClashes`, for a format that has no symbols. One becomes its text. */
export function admitToJson(additions: Addition[], staying: Leaf[], onError: ErrorHandler): Addition[] {
  const withoutSymbols = additions.map((addition) =>
    isSymbol(addition.value) ? { ...addition, value: addition.value.symbol } : addition,
  );
  return resolveClashes(withoutSymbols, staying, onError);
}

/** Notes what each key on the way to a value holds. */
function register({ path, value }: Pick<Leaf, "path" | "value">, holdings: Map<string, Holding>): void {
  if (!isVacant(value)) holdings.set(pathKey(path), "value");
  for (const ancestor of ancestorsOf(path))
    holdings.set(pathKey(ancestor), typeof path[ancestor.length] === "number" ? "list" : "map");
}
