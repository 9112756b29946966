/** An app's module, as its author wrote it. */
import { parseSource, stringOf } from "../../../files/module/parse.ts";
import type { Node, NodeOf } from "../../../tools/check/usage/nodes.ts";
import { createScope, forgetAssigned, type Visit, visitAll } from "../../../tools/check/usage/scopes.ts";

export interface Source {
  program: NodeOf<"Program">;
  /** Its nodes, but for the names that declare something. */
  visits: Visit[];
}

/** Gives nothing for code that cannot be parsed. The bundler reports a real fault better. */
export function readSource(path: string, code: string): Source | undefined {
  try {
    const { program } = parseSource(code, "javascript", {
      sourceType: "module",
      plugins: /\.[cm]?ts$/.test(path) ? ["typescript", "decorators"] : ["typescript", "decorators", "jsx"],
      errorRecovery: true,
      createImportExpressions: true,
      createParenthesizedExpressions: false,
    });
    const declared = new Set<Node>();
    const visits = visitAll(program, createScope(), declared);
    forgetAssigned(visits);
    return { program, visits: visits.filter(({ node }) => !declared.has(node)) };
  } catch {
    return undefined;
  }
}

export function hasDirective({ program }: Source, directive: string): boolean {
  return program.directives.some(({ value }) => value.value === directive);
}

/** What the module loads. `undefined` stands for code that only running it would name. */
export function specifiersIn({ visits }: Source): (string | undefined)[] {
  return visits.flatMap(({ node }) => {
    switch (node.type) {
      case "ImportDeclaration":
        return node.importKind === "type" ? [] : node.source.value;
      case "ExportAllDeclaration":
      case "ExportNamedDeclaration":
        return node.source && node.exportKind !== "type" ? node.source.value : [];
      case "ImportExpression":
        return specifierOf(node.source);
      case "CallExpression":
        return isNamed(node.callee, "require") ? specifierOf(node.arguments[0]) : [];
      case "MemberExpression":
        return listsModules(node) ? [undefined] : [];
      default:
        return [];
    }
  });
}

/** Files that can hold no client component. */
export const isAsset = (path: string): boolean =>
  /\.(s?css|sass|less|json|ya?ml|txt|svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|wasm|node)$/i.test(
    path,
  );

const isNamed = (node: Node, name: string): boolean => node.type === "Identifier" && node.name === name;

function specifierOf(node: Node | undefined): (string | undefined)[] {
  if (node?.type === "StringLiteral") return [node.value];
  if (node?.type !== "TemplateLiteral") return [undefined];
  return isAsset(node.quasis.at(-1)?.value.raw ?? "") ? [] : [stringOf(node)];
}

/** `require.context` and `import.meta.glob` */
function listsModules({ object, property }: NodeOf<"MemberExpression">): boolean {
  if (object.type === "MetaProperty") return isNamed(property, "glob") || isNamed(property, "webpackContext");
  return isNamed(object, "require") && isNamed(property, "context");
}
