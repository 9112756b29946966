import { wrongArgument } from "./expect.ts";
import { freshName } from "./names.ts";
import type { Message, MessageBundle, Pattern } from "./nodes.ts";
import { transform } from "./transform.ts";
import { isObject, type Tree, walk } from "./walk.ts";

/**
 * Returns a copy in which a variable has another name, in placeholders, options, declarations, selectors and matches.
 * Paths follow: with `user` renamed to `who`, `$user.name` becomes `$who.name`. A local that has the new name gets a
 * number. If another argument has it, the two would become one, so that is a `TypeError`.
 *
 * @example
 * serializePattern(renameVariable(parsePattern("Hi {$name}"), "name", "who")); // "Hi {$who}"
 */
export function renameVariable(tree: Pattern, from: string, to: string): Pattern;
export function renameVariable<Given extends Message>(tree: Given, from: string, to: string): Given;
export function renameVariable(tree: MessageBundle<unknown>, from: string, to: string): MessageBundle;
export function renameVariable(tree: Renamable, from: string, to: string): Renamable;
export function renameVariable(tree: Renamable, from: string, to: string): Renamable {
  if (!isRenamable(tree)) throw wrongArgument("renameVariable", "a pattern, a message or a bundle", tree);
  if ([from, to].some((name) => typeof name !== "string" || name === ""))
    throw new TypeError(
      "renameVariable expects the old name and the new one, as strings that are not empty.",
    );

  // The messages of a bundle share their arguments, so a name that one of them reads is taken in all.
  const scopes = ("messages" in tree ? tree.messages : [tree]).map(namesIn);
  const args = scopes.flatMap(({ args }) => args);
  const isUsed = scopes.some(({ locals }) => locals.has(from.normalize())) || args.some(isWithin(from));
  const rival = args.find((name) => !isWithin(from)(name) && (isWithin(to)(name) || isWithin(name)(to)));
  if (isUsed && rival !== undefined)
    throw new TypeError(`Cannot rename "${from}" to "${to}": the argument "${rival}" is in use.`);

  if (!("messages" in tree)) return renameInScope(tree, from, to);
  return { ...tree, messages: tree.messages.map((message) => renameInScope(message, from, to)) };
}

type Renamable = Pattern | Message | MessageBundle<unknown>;

const isRenamable = (tree: unknown): boolean =>
  isObject(tree) && [tree, tree.variants, tree.messages].some(Array.isArray);

/** Gives each variable the name that `rename` has for it, wherever it is named. */
export function mapVariables<Given extends Tree>(tree: Given, rename: (name: string) => string): Given {
  return transform(tree, (node) => {
    if (
      node.type === "variable-reference" ||
      node.type === "input-variable" ||
      node.type === "local-variable"
    )
      node.name = rename(node.name);
    if (node.type === "literal-match" || node.type === "catchall-match") node.key = rename(node.key);
  });
}

/** `$_0` reads the argument `0`, and names are compared in NFC. */
const argumentOf = (name: string): string => name.replace(/^_(?=\d+(\.|$))/, "").normalize();

/** Tells whether a name reads an argument, or a path in it. */
function isWithin(argument: string): (name: string) => boolean {
  return (name) => `${argumentOf(name)}.`.startsWith(`${argumentOf(argument)}.`);
}

/** In NFC. */
function namesIn(scope: Pattern | Message): { args: string[]; locals: Set<string> } {
  const all = new Set<string>();
  const locals = new Set<string>();
  walk(scope, (node) => {
    if (node.type === "local-variable") locals.add(node.name.normalize());
    if (node.type === "variable-reference" || node.type === "input-variable") all.add(node.name.normalize());
  });
  return { args: [...all].filter((name) => !locals.has(name)), locals };
}

function renameInScope<Scope extends Pattern | Message>(scope: Scope, from: string, to: string): Scope {
  const { args, locals } = namesIn(scope);
  const newNames = new Map<string, string>();
  if (locals.has(from.normalize())) newNames.set(from.normalize(), to);
  else {
    for (const name of args.filter(isWithin(from)))
      newNames.set(name, to + argumentOf(name).slice(argumentOf(from).length));
  }

  const wanted = new Set(Array.from(newNames.values(), (name) => name.normalize()));
  const taken = new Set([...args, ...locals, ...wanted]);
  for (const name of locals)
    if (wanted.has(name) && !newNames.has(name)) newNames.set(name, freshName(taken, name));
  return mapVariables(scope, (name) => newNames.get(name.normalize()) ?? name);
}
