import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

/** The text of each source file, by its path within the folder. Tests are left out. */
export function readSources(folder) {
  const paths = readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.tsx?$/.test(path) && !/\.test\.tsx?$/.test(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(`${folder}/${path}`, "utf8")]));
}

/** What a file imports, types and lazy imports included: other files by their `path`, and modules by their `name`. */
export function importsOf(path, text) {
  const imports = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) {
      const name = specifier.text;
      const target = name.startsWith(".")
        ? { path: posix.join(posix.dirname(path), name.split("?")[0]) }
        : { name };
      imports.push({ ...target, loadsAtOnce: loadsAtOnce(node) });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return imports;
}

function loadsAtOnce(node) {
  if (ts.isImportDeclaration(node)) return !node.importClause?.isTypeOnly;
  return ts.isExportDeclaration(node) && !node.isTypeOnly;
}

/** The files that load along with some others. */
export function loadedWith(paths, sources) {
  const loaded = new Set(paths);
  for (const path of loaded)
    for (const one of importsOf(path, sources[path] ?? ""))
      if (one.path && one.loadsAtOnce) loaded.add(one.path);
  return [...loaded];
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = (node.expression.name ?? node.expression).getText();
  return ["import", "require", "getBuiltinModule"].includes(callee) ? node.arguments[0] : undefined;
}

/** Cycles in a map from each file to those that it imports. Each is a list that ends where it began. */
export function findCycles(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path]);
    else if (!finished.has(path)) {
      for (const next of new Set(graph.get(path))) visit(next, [...trail, path]);
      finished.add(path);
    }
  };
  for (const path of graph.keys()) visit(path, []);
  return cycles;
}

/** The words of a file's names, patterns and strings, in lower case and between spaces. Sentences are left out. */
export function wordsOf(path, text) {
  const pieces = [];
  const visit = (node) => {
    const isText = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);
    if (ts.isIdentifier(node) || (isText && !/\p{L} | \p{L}/u.test(node.text))) pieces.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  const spaced = (piece) => piece.replace(/(?<=[a-z\d])(?=[A-Z])|[^A-Za-z\d]+/g, " ").toLowerCase();
  return ` ${pieces.map(spaced).join(" | ")} `;
}
