/** For configuration, flags and file formats, which can only name a syntax and give its settings. */
import type { Syntax, SyntaxOptions } from "../ast/syntax.ts";
import type { Library } from "./library.ts";
import type { LibraryRules } from "./rules.ts";
import { checkSettings } from "./settings.ts";
import { LIBRARIES } from "./table.ts";

export const SYNTAX_NAMES = LIBRARIES.flatMap(({ name, importSyntax }) => (importSyntax ? name : []));

/** A syntax that we know nothing more of is held to the rules of MF2, which its trees follow. */
export const GENERAL_RULES: LibraryRules = { fallsBackToOther: true };

/** Gives nothing for a program's own syntax. */
export function libraryNamed(name: string | undefined): Library | undefined {
  return LIBRARIES.find((library) => library.name === name);
}

export function libraryOf({ syntax, variableReferencePattern }: SyntaxOptions): Library | undefined {
  if (!variableReferencePattern) return libraryNamed(syntax?.name ?? "mf2");
  return LIBRARIES.find(({ delimiters }) => delimiters?.[0] === variableReferencePattern[0]);
}

/** Throws a `TypeError` that names an unknown or mistyped one. */
export function checkSyntaxSettings(name: string, settings: object): void {
  const kinds = libraryNamed(name)?.settings;
  const [first] = Object.keys(settings);
  if (kinds) checkSettings(name, settings, kinds);
  else if (first !== undefined) throw new TypeError(`${name} has no setting "${first}", nor any other.`);
}

export async function importSyntax(name: string, settings?: object): Promise<Syntax> {
  const syntax: (Syntax & { with?(settings: object): Syntax }) | undefined =
    await libraryNamed(name)?.importSyntax?.();
  if (!syntax) throw new TypeError(`There is no syntax "${name}". Choose from ${SYNTAX_NAMES.join(", ")}.`);
  if (settings === undefined) return syntax;
  checkSyntaxSettings(name, settings);
  return syntax.with?.(settings) ?? syntax;
}

export async function importRules(options: SyntaxOptions): Promise<LibraryRules> {
  return (await libraryOf(options)?.importRules()) ?? GENERAL_RULES;
}

/** Loads the rules of a catalog's syntaxes, so that they can be had with no waiting. */
export async function preloadRules(syntaxes: {
  syntax: SyntaxOptions;
  syntaxByFormat?: ReadonlyMap<unknown, SyntaxOptions>;
}): Promise<(syntax: SyntaxOptions) => LibraryRules> {
  const loaded = new Map<Library | undefined, LibraryRules>();
  for (const syntax of [syntaxes.syntax, ...(syntaxes.syntaxByFormat?.values() ?? [])])
    loaded.set(libraryOf(syntax), await importRules(syntax));
  return (syntax) => loaded.get(libraryOf(syntax)) ?? GENERAL_RULES;
}
