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
    for (const { type, local, start, end } of statement.specifiers) {
      const written = text.slice(start ?? 0, end ?? 0);
      const clause = type === "ImportSpecifier" ? `{ ${written} }` : written;
      imports.set(local.name, { from: statement.source.value, statement, clause });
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
      // A function or a class leads to no object, as any other expression may not.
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
export function resolveObject(expression: Expression, { variables }: Scope): Resolved | undefined {
  const way: Omit<Resolved, "object"> = {};
  let next: Expression | undefined = expression;
  for (let steps = 0; next && steps < MAX_NESTING; steps++) {
    const node = unwrap(next);
    if (node.type === "ObjectExpression") return { ...way, object: node };
    if (node.type === "Identifier") {
      way.variable = node.name;
      next = variables.get(node.name);
    } else if (node.type === "CallExpression" && node.arguments.length === 1) {
      way.callee = node.callee as Expression;
      next = node.arguments[0] as Expression;
    } else next = undefined;
  }
  return undefined;
}
