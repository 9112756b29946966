/** Finds what a module exports, as far as its text tells. */
import { MAX_NESTING } from "../../ast/limits.ts";
import { type Expression, type ObjectExpression, type Statement, stringOf, unwrap } from "./parse.ts";

export interface Export {
  /** Absent for the default export, and for `module.exports` as a whole. */
  name?: string;
  system: "es" | "commonjs" | "typescript";
  value: Expression;
  statement: Statement;
}

interface Import {
  from: string;
  /** That of the export, `default`, or `*` for all. */
  name: string;
  statement: Statement;
  /** As it is written between `import` and `from`. */
  clause: string;
}

/** The names that the top level of a module declares. */
export interface Scope {
  variables: Map<string, Expression>;
  imports: Map<string, Import>;
}

/** An object literal, and what an expression goes through to reach it. */
export interface Resolved {
  object: ObjectExpression;
  /** The variable that holds it. */
  variable?: string;
  /** The function that it is passed through, such as `defineMessages`. */
  callee?: Expression;
  /** Whether a function returns it. */
  isReturned?: boolean;
  /** The variables that it can see. */
  variables: Scope["variables"];
}

function variablesOf(statement: Statement): [name: string, value: Expression][] {
  const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (declaration?.type !== "VariableDeclaration") return [];
  return declaration.declarations.flatMap(({ id, init }) =>
    id.type === "Identifier" && init ? [[id.name, init]] : [],
  );
}

export function scopeOf(body: Statement[], text: string): Scope {
  const imports = new Map<string, Import>();
  for (const statement of body) {
    if (statement.type !== "ImportDeclaration") continue;
    for (const specifier of statement.specifiers) {
      const { type, local, start, end } = specifier;
      const written = text.slice(start ?? 0, end ?? 0);
      const clause = type === "ImportSpecifier" ? `{ ${written} }` : written;
      const named =
        type === "ImportSpecifier" && specifier.imported.type === "Identifier"
          ? specifier.imported.name
          : "*";
      const name = type === "ImportDefaultSpecifier" ? "default" : named;
      imports.set(local.name, { from: statement.source.value, name, statement, clause });
    }
  }
  return { variables: new Map(body.flatMap(variablesOf)), imports };
}

export function exportsOf(statement: Statement): Export[] {
  const exported = (system: Export["system"], name: string, value: Expression): Export => ({
    name: name === "default" && system !== "commonjs" ? undefined : name,
    system,
    value,
    statement,
  });
  switch (statement.type) {
    case "ExportDefaultDeclaration":
      // A function is followed as one in an expression is, and a class leads to no object.
      return [exported("es", "default", statement.declaration as Expression)];
    case "TSExportAssignment":
      return [exported("typescript", "default", statement.expression)];
    case "ExportNamedDeclaration": {
      const listed = statement.source
        ? []
        : statement.specifiers.filter((one) => one.type === "ExportSpecifier");
      return [
        ...variablesOf(statement).map(([name, value]) => exported("es", name, value)),
        ...listed.map(({ exported: as, local }) =>
          exported("es", as.type === "Identifier" ? as.name : as.value, local),
        ),
      ];
    }
    case "ExpressionStatement": {
      const { expression } = statement;
      if (expression.type !== "AssignmentExpression" || expression.operator !== "=") return [];
      const target = dottedName(expression.left as Expression) ?? "";
      if (target === "module.exports") return [{ system: "commonjs", value: expression.right, statement }];
      const name = /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
      return name === undefined ? [] : [exported("commonjs", name, expression.right)];
    }
    default:
      return [];
  }
}

/** `a.b.c` as a string, if the expression is no more than that. */
export function dottedName(node: Expression): string | undefined {
  const names: (string | undefined)[] = [];
  let rest: Expression = node;
  while (rest.type === "MemberExpression") {
    const { property, computed } = rest;
    names.push(
      property.type === "Identifier" && !computed ? property.name : stringOf(property as Expression),
    );
    rest = rest.object as Expression;
  }
  if (rest.type !== "Identifier" || names.includes(undefined)) return undefined;
  return [rest.name, ...names.reverse()].join(".");
}

/** A call with several arguments may merge them in any way, so only one with a single argument is seen through. */
export function resolveObject(
  expression: Expression,
  { variables }: Pick<Scope, "variables">,
): Resolved | undefined {
  const way: Omit<Resolved, "object"> = { variables };
  let next: Expression | undefined = expression;
  for (let steps = 0; next && steps < MAX_NESTING; steps++) {
    const node = unwrap(next);
    const body = bodyOf(node);
    if (node.type === "ObjectExpression") return { ...way, object: node };
    if (node.type === "Identifier") {
      if (!way.isReturned) way.variable = node.name;
      next = way.variables.get(node.name);
    } else if (node.type === "CallExpression" && node.arguments.length === 1) {
      if (!way.isReturned) way.callee = node.callee as Expression;
      next = node.arguments[0] as Expression;
    } else if (body?.type === "BlockStatement") {
      way.variables = new Map([...way.variables, ...body.body.flatMap(variablesOf)]);
      next = soleResultOf(body.body);
    } else next = node.type === "AwaitExpression" ? node.argument : body;
    way.isReturned ||= body !== undefined;
  }
  return undefined;
}

function bodyOf(
  node: Expression | Statement,
): Expression | Extract<Statement, { type: "BlockStatement" }> | undefined {
  const isFunction =
    node.type === "ArrowFunctionExpression" ||
    node.type === "FunctionExpression" ||
    node.type === "FunctionDeclaration";
  return isFunction ? node.body : undefined;
}

/** Any statement but a declaration might return something else first, or change the object. */
function soleResultOf(statements: Statement[]): Expression | undefined {
  const last = statements.at(-1);
  const isPlain = statements.slice(0, -1).every(({ type }) => type.endsWith("Declaration"));
  return isPlain && last?.type === "ReturnStatement" ? (last.argument ?? undefined) : undefined;
}

/** The export of another module that an expression stands for, through `import`, `import()` or `require`. */
export function importIn(
  expression: Expression,
  scope: Scope,
  depth = 0,
): { from: string; name: string } | undefined {
  const node = unwrap(expression);
  const follow = (inner: Expression | undefined) =>
    inner && depth < MAX_NESTING ? importIn(inner, scope, depth + 1) : undefined;
  switch (node.type) {
    case "Identifier":
      return scope.imports.get(node.name) ?? follow(scope.variables.get(node.name));
    case "AwaitExpression":
      return follow(node.argument);
    case "MemberExpression": {
      const whole = follow(node.object as Expression);
      if (whole?.name !== "*" || node.computed || node.property.type !== "Identifier") return undefined;
      return { from: whole.from, name: node.property.name };
    }
    case "CallExpression": {
      const [argument] = node.arguments;
      const from = argument?.type === "StringLiteral" ? argument.value : undefined;
      const isLoad = node.callee.type === "Import" || dottedName(node.callee as Expression) === "require";
      return isLoad && from !== undefined ? { from, name: "*" } : undefined;
    }
    default:
      return undefined;
  }
}
