import type { Path } from "../../ast/entries.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { FileFault, tooDeep } from "../fault.ts";
import type { Key } from "../tree/draft.ts";
import type { Member, Value } from "../tree/edits.ts";
import type { KeySpan, TreeContents } from "../tree/records.ts";
import { faultsOfRepeats, type Repeat } from "../tree/repeats.ts";
import { EMPTY_LIST, EMPTY_MAP, type FileWarning, type Imported, type Leaf, type Scalar } from "../types.ts";
import {
  dottedName,
  type Export,
  exportsOf,
  importIn,
  type Resolved,
  resolveObject,
  type Scope,
  scopeOf,
} from "./exports.ts";
import { assignmentsIn, markOverridden, pathsSetBy } from "./overrides.ts";
import {
  type Expression,
  keyOf,
  type Language,
  type ObjectExpression,
  type Property,
  parseSource,
  type Span,
  type Statement,
  spanOf,
  stringOf,
  unwrap,
} from "./parse.ts";

/** A spread or a computed key. It sets keys that the text does not show. */
export interface Unknown {
  /** That of the object which holds it. */
  path: Path;
  container: Value;
  member: Member;
  /** What is spread. */
  argument?: Expression;
  imported?: Imported;
}

/** What one object literal holds. */
interface Literal {
  contents: Required<Pick<TreeContents, "leaves" | "faults" | "warnings" | "topKeys">> &
    Pick<TreeContents, "exportName">;
  root: Value;
  /** The keys whose values are no literals. */
  unread: Path[];
  unknowns: Unknown[];
  /** The path of each object that the code can name. */
  objects: Map<ObjectExpression, Path>;
}

export interface Module extends Literal, Resolved {
  exported: Export;
  scope: Scope;
}

/** Gives nothing for a file with no statements, such as a new one. */
export function readModule(text: string, language: Language): Module | undefined {
  const { body } = parseSource(text, language).program;
  if (body.length === 0) return undefined;
  const scope = scopeOf(body, text);
  const candidates = body.flatMap(exportsOf).flatMap((exported) => {
    const resolved = resolveObject(exported.value, scope);
    return resolved ? { ...resolved, exported, scope } : [];
  });
  const main = candidates.findLast(({ exported }) => (exported.name ?? "default") === "default");
  const distinct = new Map([...candidates, ...(main ? [main] : [])].map((one) => [one.object, one]));
  const modules = Array.from(distinct.values(), (candidate): Module => {
    const literal = readExport(candidate.object, { ...scope, variables: candidate.variables }, text);
    literal.contents.exportName = candidate.exported.name ?? "default";
    return { ...candidate, ...literal };
  });
  const largest = modules.toSorted((a, b) => sizeOf(b) - sizeOf(a))[0];
  const chosen = modules.find(({ object }) => object === main?.object) ?? largest;
  if (chosen) return withAssignments(withOtherExports(chosen, modules), body);
  const sentence =
    'The module exports no object literal, and it is never run. Write export default { key: "text" }.';
  throw new FileFault(sentence, spanOf(body.findLast((one) => exportsOf(one).length > 0) ?? {}).start);
}

const sizeOf = ({ contents }: Module): number =>
  contents.leaves.filter(({ value }) => typeof value === "string").length;

/** By this factor the messages outnumber the strings of an export that only tells about them. */
const CLEAR_LEAD = 10;

/** Where the sizes alone decide, each locale might have another export read. */
function withOtherExports(chosen: Module, modules: Module[]): Module {
  const { exportName = "" } = chosen.contents;
  const isNamedSo = /^default$|message|translation|^[a-z]{2}(?:_?[A-Z]{2})?$|Message|Translation/.test(
    exportName,
  );
  for (const other of modules.filter((one) => !chosen.objects.has(one.object) && sizeOf(one) > 0)) {
    const name = `${other.contents.exportName}`;
    const span = spanOf(other.object);
    if (!isNamedSo && sizeOf(chosen) < CLEAR_LEAD * sizeOf(other)) {
      const sentence = `The module exports several objects. Join them, as in export default { ${exportName}, ${name} }.`;
      throw new FileFault(sentence, span.start);
    }
    const sentence = `Only the export ${exportName} is read, and not ${name}.`;
    const key = { keyStart: span.start, keyEnd: span.start };
    chosen.contents.warnings.push(warning(sentence, [`export ${name}`], key, span));
  }
  return chosen;
}

function withAssignments(module: Module, body: Statement[]): Module {
  const { contents, objects, scope, exported } = module;
  const others = body.filter((one) => one !== exported.statement && !one.type.endsWith("Declaration"));
  for (const { root, path: below, start, end } of assignmentsIn(others, scope)) {
    const isWhole = exported.name === undefined && dottedName(root) === "module.exports";
    const object = isWhole ? module.object : resolveObject(root, scope)?.object;
    const above = object && objects.get(object);
    // A module that serves both systems gives itself as its `default`.
    if (!above || (isWhole && below[0] === "default")) continue;
    const path = [...above, ...below];
    const what = path.length > 0 ? `"${path.join(".")}"` : "messages";
    const sentence = `The module's code sets ${what} afterwards, and that is not read. Move it into the object.`;
    contents.warnings.push(warning(sentence, path, { keyStart: start, keyEnd: end }, { start, end }));
    module.unread.push(path);
    markOverridden(contents.leaves, [path], { message: sentence });
  }
  return module;
}

/** @param leaves Those above it in its object. */
function markAboveSpread(leaves: Leaf[], { path, argument, imported }: Unknown, scope: Scope): void {
  if (!argument) return;
  const remedy = imported ? `Add ${imported.from} to the path patterns, or move` : "Move";
  const message = `A spread further down may set its key again. ${remedy} the spread above it.`;
  const paths = pathsSetBy(argument, scope).map((below) => [...path, ...below]);
  markOverridden(leaves, paths, { message, imported });
}

/** Where it only merges imports with one object of the same file, the messages are in that. */
function readExport(object: ObjectExpression, scope: Scope, text: string): Literal {
  const outer = readLiteral(object, scope, text);
  const [spread, ...others] = outer.unknowns.flatMap(({ path, argument, member }) => {
    const local = path.length === 0 && argument && localObject(argument, scope);
    return local ? { local, start: member.start } : [];
  });
  const { leaves, warnings } = outer.contents;
  const isMereMerge =
    leaves.length === 0 && warnings.every(({ imported, start }) => imported || start === spread?.start);
  if (!spread || others.length > 0 || !isMereMerge) return outer;
  const inner = readLiteral(spread.local, scope, text);
  inner.contents.warnings.push(...outer.contents.warnings.filter(({ start }) => start !== spread.start));
  for (const later of outer.unknowns.filter(({ member }) => member.start > spread.start))
    markAboveSpread(inner.contents.leaves, later, scope);
  inner.objects.set(object, []);
  return { ...inner, unread: [...inner.unread, ...outer.unread] };
}

function localObject(expression: Expression, { variables }: Scope): ObjectExpression | undefined {
  const name = unwrap(expression);
  const value = name.type === "Identifier" ? variables.get(name.name) : undefined;
  const node = value && unwrap(value);
  return node?.type === "ObjectExpression" ? node : undefined;
}

function readLiteral(object: ObjectExpression, scope: Scope, text: string): Literal {
  const objects = new Map<ObjectExpression, Path>([[object, []]]);
  const contents: Literal["contents"] = { leaves: [], faults: [], warnings: [], topKeys: new Map() };
  const unread: Path[] = [];
  const unknowns: Unknown[] = [];
  const repeats: Repeat[] = [];

  const withImport = (found: FileWarning, value: Expression | undefined, path: Path): FileWarning => {
    const imported = value && importIn(value, scope);
    if (!imported) return found;
    const message = `${found.message} If ${imported.from} has messages, add its file to the path patterns.`;
    return { ...found, message, imported: { from: imported.from, name: imported.name, path } };
  };

  const leaveAlone = (path: Path, key: KeySpan, span: Span, value?: Expression): Value => {
    unread.push(path);
    const sentence = `The value of "${path.join(".")}" is no literal, so it is left alone and is no message.`;
    contents.warnings.push(withImport(warning(sentence, path, key, span), value, path));
    return span;
  };

  const readValue = (expression: Expression, path: Path, key: KeySpan): Value => {
    const local = localObject(expression, scope);
    // An object that stands in two places would be edited in both.
    const node = local && !objects.has(local) ? local : unwrap(expression);
    if (node === local) objects.set(local, path);
    const span = spanOf(node);
    const scalar = scalarOf(node, text);
    if (scalar !== undefined) {
      contents.leaves.push({ path, value: scalar, ...key, ...span });
      return span;
    }
    if (path.length >= MAX_NESTING) throw tooDeep(span.start);
    if (path.length === 1) contents.topKeys.set(`${path[0]}`, key);
    if (node.type === "ObjectExpression") return readObject(node, path);
    // After a spread no item's index is known.
    if (
      node.type !== "ArrayExpression" ||
      node.elements.some((item) => !item || item.type === "SpreadElement")
    )
      return leaveAlone(path, key, span, node);
    const members = (node.elements as Expression[]).map((item, index): Member => {
      const { start, end } = spanOf(item);
      const value = readValue(item, [...path, index], { keyStart: start, keyEnd: start });
      return { key: index, start, keyEnd: start, end, value };
    });
    return { ...span, members, isList: true };
  };

  const readUnknown = (property: Property, path: Path, container: Value, firstLeaf: number): Member => {
    const span = spanOf(property);
    const member = { key: `\0${span.start}`, start: span.start, keyEnd: span.start, value: span };
    const argument = property.type === "SpreadElement" ? property.argument : undefined;
    const what = argument ? "spread" : "computed key";
    const sentence = `This ${what} is left alone. What it sets is not read, and counts over the same key above it.`;
    const shown = text.slice(span.start, Math.min(span.end, span.start + 40));
    const key = { keyStart: span.start, keyEnd: span.end };
    const found = withImport(warning(sentence, [...path, shown], key, span), argument, path);
    contents.warnings.push(found);
    const unknown = { path, container, member, argument, imported: found.imported };
    unknowns.push(unknown);
    markAboveSpread(contents.leaves.slice(firstLeaf), unknown, scope);
    return member;
  };

  const readObject = (node: ObjectExpression, path: Path): Value => {
    const container: Value = spanOf(node);
    const firstLeaf = contents.leaves.length;
    // A key that stands twice for messages shows as one id twice. Those of other values are looked for here.
    const holdsString = new Map<Key, boolean>();
    container.members = node.properties.map((property): Member => {
      const name = keyOf(property);
      if (name === undefined || property.type === "SpreadElement")
        return readUnknown(property, path, container, firstLeaf);
      const { start, end } = spanOf(property);
      const key = { keyStart: start, keyEnd: spanOf(property.key).end };
      // Unless it is computed, this key sets the prototype.
      const isData = property.type === "ObjectProperty" && (name !== "__proto__" || property.computed);
      const value = isData
        ? readValue(property.value as Expression, [...path, name], key)
        : leaveAlone([...path, name], key, { start, end });
      const last = contents.leaves.at(-1);
      const isString = last?.start === value.start && typeof last.value === "string";
      if (holdsString.has(name) && !(isString && holdsString.get(name)))
        repeats.push({ path: [...path, name], keyStart: start });
      holdsString.set(name, isString);
      return { key: name, start, keyEnd: key.keyEnd, end, value };
    });
    return container;
  };

  const root = readObject(object, []);
  contents.faults = faultsOfRepeats(repeats, contents.leaves);
  return { contents, root, unread, unknowns, objects };
}

function warning(message: string, path: Path, key: KeySpan, span: Span): FileWarning {
  return { rule: "unread-value", message, leaf: { path, value: null, ...key, ...span }, ...span };
}

function scalarOf(node: Expression, text: string): Scalar | undefined {
  switch (node.type) {
    case "NumericLiteral":
      return Number.isFinite(node.value) ? node.value : undefined;
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
      return null;
    case "UnaryExpression":
      return node.operator === "-" && node.argument.type === "NumericLiteral"
        ? -node.argument.value
        : undefined;
    case "ObjectExpression":
      return node.properties.length === 0 ? EMPTY_MAP : undefined;
    case "ArrayExpression":
      return node.elements.length === 0 ? EMPTY_LIST : undefined;
    default:
      return concatenationOf(node, text);
  }
}

/** One string, or several that `+` joins. An edit makes one of them, so none may have a comment between them. */
function concatenationOf(node: Expression, text: string): string | undefined {
  let tail = "";
  let rest = node;
  while (rest.type === "BinaryExpression") {
    const last = stringOf(rest.right);
    const between = text.slice(spanOf(rest.left).end, spanOf(rest.right).start);
    if (last === undefined || between.trim() !== "+") return undefined;
    tail = last + tail;
    rest = rest.left as Expression;
  }
  const head = stringOf(rest);
  return head === undefined ? undefined : head + tail;
}
