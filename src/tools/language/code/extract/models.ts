/** Finds the call that a new one is written after. */
import { groupBy } from "../../../../meaning/maps.ts";
import type { Spelling } from "../../../check/usage/evidence.ts";
import { type Call, isCall, isMember, lastNameOf, unwrap } from "../../../check/usage/expressions.ts";
import { INSTANCE_METHODS, TRANSLATOR_METHODS } from "../../../check/usage/known-calls.ts";
import type { Node, NodeOf } from "../../../check/usage/nodes.ts";
import { findBinding, type Scope, type Visit } from "../../../check/usage/scopes.ts";
import { Refusal } from "../../../refactor/plan.ts";
import { isExport } from "../../../refactor/readings.ts";
import type { Key } from "../keys.ts";
import { type Placed, rangeIn } from "../trees.ts";
import type { Passage } from "./passages.ts";

export type Form =
  /** `t("key")`, or `t(($) => $.key)` */
  | { type: "key"; call: Call; callee: Node }
  /** `formatMessage({ id: "key" })` */
  | { type: "descriptor"; call: Call; callee: Node }
  /** `m.key()` */
  | { type: "member"; callee: Node }
  /** `<Trans i18nKey="key" />` */
  | { type: "element"; element: NodeOf<"JSXOpeningElement">; attribute: NodeOf<"JSXAttribute">; callee: Node }
  /** `import { key }` */
  | { type: "import" };

export interface Model extends Placed {
  form: Form;
  spelling: Spelling;
  /** What goes before the last name in its key, and in its id. */
  keyStart: string;
  idStart: string;
  /** Whether its key is the name of an export. */
  isName: boolean;
  /** Whether it also gives its text. */
  hasDefault: boolean;
}

/** These take a count, or give something else than a text: a stream, a tree, or the key itself. */
const OTHER_CALLS = /^(?:\$?tc|_|marker|(?:get|select|stream|define)\w*|\w+(?:Object|Signal))$/;

/** Of those that work where the passage is, the nearest with the commonest beginning. Elements come last. */
export function chooseModel(keys: Key[], nodes: Placed[], passage: Passage): Model {
  const byRange = new Map(nodes.map((placed) => [`${rangeIn(placed.tree, placed.visit.node)}`, placed]));
  const all = keys.flatMap((key) => modelOf(key, byRange.get(`${[key.site.start, key.site.end]}`)) ?? []);
  if (all.length === 0)
    throw new Refusal("This file has no call of a message to go by. Write the first by hand.");
  const usable = all.filter((model) => worksAt(model, passage));
  const calls = usable.filter(({ form }) => form.type !== "element");
  const distanceOf = ({ spelling }: Model): number => Math.abs(spelling.start - passage.range[0]);
  const nearestFirst = (calls.length > 0 ? calls : usable).sort((a, b) => distanceOf(a) - distanceOf(b));
  const [[model] = []] = [...groupBy(nearestFirst, ({ idStart }) => idStart).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (!model) throw new Refusal("No translator that this file calls can be used here.");
  return model;
}

function modelOf(key: Key, placed: Placed | undefined): Model | undefined {
  const { site, ids, afterNamespace, dot } = key;
  const [id = ""] = ids;
  const form = placed && formOf(placed.visit, key);
  const spelling = site.key;
  if (!form || !spelling || ids.length > 1) return undefined;
  const model = { ...placed, form, spelling, hasDefault: site.request.hasDefault === true };
  if (isExport(site)) return { ...model, keyStart: "", idStart: "", isName: true };
  const written = spelling.text;
  const ends = [dot, afterNamespace ?? dot].map(
    (one) => written.lastIndexOf(one) + (written.includes(one) ? one.length : 0),
  );
  const cut = /\s/.test(written) ? 0 : Math.max(0, ...ends);
  const name = written.slice(cut);
  // Nothing is added to a list.
  if (!name || !id.endsWith(name) || /^\d+$/.test(name)) return undefined;
  return { ...model, keyStart: written.slice(0, cut), idStart: id.slice(0, -name.length), isName: false };
}

function formOf({ node, parent }: Visit, { site }: Key): Form | undefined {
  const [holder, outer, outermost] = [parent?.node, parent?.parent?.node, parent?.parent?.parent?.node];
  if (isExport(site)) {
    if (holder?.type === "ImportSpecifier")
      return site.request.naming === "export" ? undefined : { type: "import" };
    return isMember(holder) && isCall(outer) && outer.callee === holder
      ? { type: "member", callee: holder }
      : undefined;
  }
  if (holder?.type === "JSXAttribute" && outer?.type === "JSXOpeningElement")
    return { type: "element", element: outer, attribute: holder, callee: outer.name };
  const isDescriptor =
    holder?.type === "ObjectProperty" && isCall(outermost) && outermost.arguments[0] === outer;
  const call = isDescriptor ? outermost : isCall(holder) && holder.arguments[0] === node ? holder : undefined;
  if (!call || site.request.takesTree || site.names.length > 0) return undefined;
  const name = lastNameOf(call.callee) ?? "";
  const ownMethod = isMember(call.callee) ? TRANSLATOR_METHODS.get(name) : undefined;
  const method = ownMethod ?? INSTANCE_METHODS.get(name.replace("$", "")) ?? "shows";
  if (method !== "shows" || OTHER_CALLS.test(name)) return undefined;
  // A method such as `t.rich` gives no string.
  const callee = ownMethod && isMember(call.callee) ? call.callee.object : call.callee;
  return { type: isDescriptor ? "descriptor" : "key", call, callee };
}

/** Whether its callee means the same at the passage, and has its value by then. */
function worksAt({ form, visit, tree }: Model, passage: Passage): boolean {
  if (form.type === "import") return true;
  if (form.type === "element" && passage.setting !== "children") return false;
  const given = form.type === "element" ? form.element.attributes : [];
  const translators = given.flatMap(
    (one) => ("name" in one && lastNameOf(one.name) === "t" && one.value) || [],
  );
  return [form.callee, ...translators].map(rootOf).every((root) => {
    if (root.type === "ThisExpression")
      return passage.visit && ownerOfThis(visit) === ownerOfThis(passage.visit);
    const name = lastNameOf(root) ?? "";
    const binding = findBinding(name, visit.scope);
    if (binding !== findBinding(name, passage.scope)) return false;
    // A template may have names that its script has not.
    if (!binding) return passage.isInScript === (tree.kind === "script");
    // A name that a template declares is there only in a part of it.
    if (!passage.isInScript && binding.scope.parent && !binding.origin) return false;
    if (binding.kind !== "import" && isHoisted(passage.visit)) return false;
    const isDeclaredLater = (binding.origin?.end ?? 0) > (passage.visit?.node.start ?? 0);
    const isVariable = binding.kind === "constant" || binding.kind === "variable";
    return !(
      isVariable &&
      passage.isInScript &&
      isDeclaredLater &&
      functionOf(binding.scope) === functionOf(passage.scope)
    );
  });
}

/** Vue's compiler moves the arguments of these calls out of the component. */
const HOISTING_CALLS = ["defineModel", "defineOptions", "defineProps", "withDefaults"];

const isHoisted = (visit: Visit | undefined): boolean =>
  visit !== undefined &&
  ((isCall(visit.node) && HOISTING_CALLS.includes(lastNameOf(visit.node.callee) ?? "")) ||
    isHoisted(visit.parent));

function rootOf(given: Node): Node {
  const node = unwrap(given);
  if (isCall(node)) return rootOf(node.callee);
  return isMember(node) || node.type === "JSXMemberExpression" ? rootOf(node.object) : node;
}

const functionOf = (scope: Scope): Scope =>
  scope.isFunction || !scope.parent ? scope : functionOf(scope.parent);

/** The class, or the outermost object of a component's options. Any other function has its own `this`. */
function ownerOfThis(from: Visit): Node | undefined {
  let visit: Visit | undefined = from;
  while (visit && !/^(?:Function(?:Declaration|Expression)|ObjectMethod|ClassBody)$/.test(visit.node.type))
    visit = visit.parent;
  while (visit?.parent && /^Object(?:Expression|Property)$/.test(visit.parent.node.type))
    visit = visit.parent;
  return visit?.node;
}
