/** Holds a JSON file's tree to a shape, and finds the place of each mistake. */
import { findNodeAtLocation, type Node } from "jsonc-parser";
import * as v from "valibot";
import type { Report } from "./json.ts";
import type { Shape } from "./shapes.ts";

/** Gives nothing if the tree does not fit. */
export function readShape<Value>(shape: Shape<Value>, root: Node, report: Report): Value | undefined {
  const result = v.safeParse(shape, plainValue(root));
  for (const { path = [], type, message } of result.issues ?? []) {
    const keys = path.map(({ key }) => (typeof key === "number" ? key : `${key}`));
    // A key that is missing has no place, so the mistake is its object's.
    if (!findNodeAtLocation(root, keys)) keys.pop();
    const node = findNodeAtLocation(root, keys) ?? root;
    const isOfKey = type === "never" || path[keys.length - 1]?.origin === "key";
    report(
      isOfKey ? (node.parent ?? node) : node,
      /^[a-z]/.test(message) ? `${subjectOf(keys)} ${message}` : message,
    );
  }
  return result.success ? result.output : undefined;
}

/** @param isPassedOver Tells the values that are not looked into. */
export function reportDoubleKeys(
  node: Node,
  report: Report,
  isPassedOver = (_: Node): boolean => false,
): void {
  if (isPassedOver(node)) return;
  const seen = new Set<string>();
  for (const child of node.children ?? []) {
    reportDoubleKeys(child, report, isPassedOver);
    if (child.type !== "property") continue;
    const key = child.children?.[0]?.value;
    if (seen.has(key)) report(child, `The key "${key}" stands twice. Remove one.`);
    seen.add(key);
  }
}

/** As in `"check.ignore[0].rule"`. */
function subjectOf(keys: (string | number)[]): string {
  const name = keys.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return name === "" ? "The file" : `"${name.slice(1)}"`;
}

function plainValue({ type, value, children = [] }: Node): unknown {
  if (type === "object") return Object.fromEntries(children.map(plainValue) as [string, unknown][]);
  return type === "array" || type === "property" ? children.map(plainValue) : value;
}
