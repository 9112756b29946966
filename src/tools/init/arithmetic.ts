/**
 * Works out what a small function of numbers gives, such as an app's plural rule, from its syntax tree. It knows
 * constants, conditions, tables and arithmetic, and nothing that has an effect. At anything else it gives up.
 */
import type { Computed } from "../../libraries/signs.ts";
import { isCall, isMember, lastNameOf, unwrap } from "../check/usage/expressions.ts";
import type { Node, NodeOf } from "../check/usage/nodes.ts";
import { propertyNameOf } from "../check/usage/scopes.ts";

export class BeyondArithmetic extends Error {}

/** Gives the value of a name. */
export type Names = (identifier: NodeOf<"Identifier">) => Computed;

/** How a statement ends, where that is not with the next. */
type Exit = { value: Computed } | "break" | undefined;

const numeric =
  (operate: (...numbers: number[]) => Computed) =>
  (...values: Computed[]): Computed =>
    operate(...values.map((value) => (typeof value === "object" && value ? giveUp() : Number(value))));

const OPERATORS = new Map<string, (a: Computed, b: Computed) => Computed>([
  ["===", (a, b) => a === b],
  ["!==", (a, b) => a !== b],
  ["==", (a, b) => `${a}` === `${b}`],
  ["!=", (a, b) => `${a}` !== `${b}`],
  ["+", (a, b) => (typeof a === "string" || typeof b === "string" ? giveUp() : Number(a) + Number(b))],
  ["-", numeric((a, b) => a - b)],
  ["*", numeric((a, b) => a * b)],
  ["/", numeric((a, b) => a / b)],
  ["%", numeric((a, b) => a % b)],
  ["<", numeric((a, b) => a < b)],
  ["<=", numeric((a, b) => a <= b)],
  [">", numeric((a, b) => a > b)],
  [">=", numeric((a, b) => a >= b)],
]);

function pluralRules(locale: Computed): Computed {
  const rules = new Intl.PluralRules(`${locale}`);
  return new Map([["select", numeric((count) => rules.select(count))]]);
}

const MATH = ["abs", "min", "max", "floor", "ceil", "round", "trunc"] as const;
const GLOBALS = new Map<string, Computed>([
  ["undefined", undefined],
  ["Number", numeric((number) => number)],
  ["Math", new Map(MATH.map((name) => [name, numeric(Math[name])]))],
  ["Intl", new Map([["PluralRules", pluralRules]])],
]);

function giveUp(): never {
  throw new BeyondArithmetic();
}

/** @param step Is called for each node, and throws when there have been too many. */
export function compute(root: Node, outer: Names, step: () => void): Computed {
  function valueAt(given: Node, names: Names): Computed {
    step();
    const node = unwrap(given);
    const of = (inner: Node | null): Computed => valueAt(inner ?? giveUp(), names);
    if (isMember(node))
      return memberOf(of(node.object), `${node.computed ? of(node.property) : propertyNameOf(node)}`);
    switch (node.type) {
      case "NumericLiteral":
      case "StringLiteral":
      case "BooleanLiteral":
        return node.value;
      case "Identifier":
        return GLOBALS.has(node.name) ? GLOBALS.get(node.name) : names(node);
      case "ArrayExpression":
        return node.elements.map(of);
      case "ObjectExpression":
        return new Map(
          node.properties.map((one) => [
            propertyNameOf(one) ?? giveUp(),
            of(one.type === "ObjectProperty" ? one.value : one),
          ]),
        );
      case "UnaryExpression":
        if (node.operator === "!") return !of(node.argument);
        return node.operator === "-" ? -Number(of(node.argument)) : giveUp();
      case "BinaryExpression":
        return (OPERATORS.get(node.operator) ?? giveUp())(of(node.left), of(node.right));
      case "LogicalExpression":
        if (node.operator === "??") return of(node.left) ?? of(node.right);
        return node.operator === "&&" ? of(node.left) && of(node.right) : of(node.left) || of(node.right);
      case "ConditionalExpression":
        return of(of(node.test) ? node.consequent : node.alternate);
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression": {
        const callee = of(node.callee);
        return typeof callee === "function" ? callee(...node.arguments.map(of)) : giveUp();
      }
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "ObjectMethod":
        return (...args) =>
          resultOf(node.body, new Map(node.params.map((one, at) => [nameIn(one), args[at]])), names);
      default:
        return giveUp();
    }
  }

  function resultOf(body: Node, locals: Map<string, Computed>, around: Names): Computed {
    const names: Names = (identifier) =>
      locals.has(identifier.name) ? locals.get(identifier.name) : around(identifier);
    const of = (node: Node): Computed => valueAt(node, names);
    const exitOfAll = (statements: Node[]): Exit =>
      statements.reduce<Exit>((exit, next) => exit ?? exitOf(next), undefined);
    const exitOf = (node: Node): Exit => {
      if (onlyLogs(node)) return undefined;
      switch (node.type) {
        case "BlockStatement":
          return exitOfAll(node.body);
        case "ReturnStatement":
          return { value: node.argument ? of(node.argument) : undefined };
        case "BreakStatement":
          return "break";
        case "IfStatement": {
          const branch = of(node.test) ? node.consequent : node.alternate;
          return branch ? exitOf(branch) : undefined;
        }
        case "SwitchStatement": {
          const value = of(node.discriminant);
          const first =
            node.cases.find(({ test }) => test && of(test) === value) ?? node.cases.find(({ test }) => !test);
          const exit =
            first &&
            exitOfAll(node.cases.slice(node.cases.indexOf(first)).flatMap(({ consequent }) => consequent));
          return exit === "break" ? undefined : exit;
        }
        case "VariableDeclaration":
          for (const { id, init } of node.declarations) locals.set(nameIn(id), init ? of(init) : undefined);
          return undefined;
        case "ExpressionStatement": {
          const { expression } = node;
          if (expression.type !== "AssignmentExpression") return giveUp();
          const [name, operator, value] = [
            nameIn(expression.left),
            expression.operator.slice(0, -1),
            of(expression.right),
          ];
          if (!locals.has(name)) giveUp();
          locals.set(name, operator ? (OPERATORS.get(operator) ?? giveUp())(locals.get(name), value) : value);
          return undefined;
        }
        default:
          return giveUp();
      }
    };
    const exit = body.type === "BlockStatement" ? exitOf(body) : { value: of(body) };
    return typeof exit === "object" ? exit.value : undefined;
  }

  return valueAt(root, outer);
}

/** As in `if (import.meta.dev) console.warn(…)`, whose condition cannot be known and does not matter. */
function onlyLogs(node: Node): boolean {
  if (node.type === "IfStatement") return !node.alternate && onlyLogs(node.consequent);
  if (node.type === "BlockStatement") return node.body.every(onlyLogs);
  const callee =
    node.type === "ExpressionStatement" && isCall(node.expression) ? node.expression.callee : undefined;
  return isMember(callee) && lastNameOf(callee.object) === "console";
}

const nameIn = (node: Node): string => (node.type === "Identifier" ? node.name : giveUp());

function memberOf(holder: Computed, key: string): Computed {
  if (holder instanceof Map) return holder.get(key);
  if (!Array.isArray(holder)) return giveUp();
  if (key === "includes") return (item) => holder.includes(item);
  if (key === "indexOf") return (item) => holder.indexOf(item);
  return key === "length" ? holder.length : holder[Number(key)];
}
