/** Translates paths between an app's own names and each locale's. A template has `[name]`, `[...name]` or `[[...name]]`. */

/** By the app's own template, those of the locales that spell it otherwise. */
export type Pathnames<Locale extends string = string> = Readonly<
  Record<string, Readonly<Partial<Record<Locale, string>>>>
>;

/** A path that fits no template stays as it is. So do a query, a fragment and a slash at the end. */
export interface PathTranslator {
  localize(path: string, locale: string): string;
  /** It knows the spellings of all locales, and tries those of `locale` first. */
  delocalize(path: string, locale: string | undefined): string;
}

type Values = Map<string, string[]>;

interface Rewrite {
  from: string[];
  to: string[];
}

const PARAMETER = /^\[\[?(?:\.\.\.)?([^[\]]+)\]\]?$/;

const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);
const parameterOf = (segment: string): string | undefined => PARAMETER.exec(segment)?.[1];
const takesRest = (segment: string): boolean => /^\[\[?\.\.\./.test(segment);

export function createPathTranslator(pathnames: Pathnames, locales: readonly string[]): PathTranslator {
  const routes = Object.entries(pathnames);
  for (const [own, spellings] of routes) checkRoute(own, spellings, locales);
  const outward = new Map<string | undefined, Rewrite[]>();
  const inward = new Map<string | undefined, Rewrite[]>();
  for (const locale of locales) {
    const pairs = routes.map(([own, spellings]) => ({
      from: segmentsOf(own),
      to: segmentsOf(spellings[locale] ?? own),
    }));
    outward.set(locale, pairs.toSorted(bySpecificity));
    inward.set(locale, pairs.map(({ from, to }) => ({ from: to, to: from })).sort(bySpecificity));
  }
  const unchanged = routes.map(([own]) => ({ from: segmentsOf(own), to: segmentsOf(own) }));
  const ofAnyLocale = [unchanged, ...inward.values()].flat().sort(bySpecificity);
  return {
    localize: (path, locale) => rewrite(path, outward.get(locale)) ?? path,
    delocalize: (path, locale) => rewrite(path, inward.get(locale)) ?? rewrite(path, ofAnyLocale) ?? path,
  };
}

/** Whether two paths differ only in how they are escaped. */
export const isSamePath = (one: string, other: string): boolean => decoded(one) === decoded(other);

/** Puts values in the place of a template's parameters. */
export function fillTemplate(template: string, params: Readonly<Record<string, unknown>>): string {
  const values: Values = new Map();
  for (const [name, value] of Object.entries(params))
    values.set(
      name,
      [value ?? []].flat().map((part) => encodeURIComponent(`${part}`)),
    );
  return fill(segmentsOf(template), values);
}

function rewrite(given: string, rewrites: Rewrite[] = []): string | undefined {
  const [path = ""] = given.split(/[?#]/, 1);
  const segments = segmentsOf(path);
  for (const { from, to } of rewrites) {
    const values = match(from, segments);
    if (!values) continue;
    const filled = fill(to, values);
    const slash = path !== "/" && path.endsWith("/") && filled !== "/" ? "/" : "";
    return filled + slash + given.slice(path.length);
  }
}

function match(template: string[], segments: string[]): Values | undefined {
  const values: Values = new Map();
  for (const [index, expected] of template.entries()) {
    const [name, segment] = [parameterOf(expected), segments[index]];
    if (segment === undefined && !expected.startsWith("[[")) return undefined;
    if (name && takesRest(expected)) return values.set(name, segments.slice(index));
    if (name) values.set(name, segments.slice(index, index + 1));
    else if (!isSamePath(expected, segment ?? "")) return undefined;
  }
  return template.length === segments.length ? values : undefined;
}

function fill(template: string[], values: Values): string {
  const segments = template.flatMap((segment) => {
    const name = parameterOf(segment);
    return name ? (values.get(name) ?? []) : encodeURI(decoded(segment));
  });
  return `/${segments.join("/")}`;
}

/** From the left, a word goes before a parameter, and that before one which takes the rest. */
function bySpecificity(one: Rewrite, other: Rewrite): number {
  const rankOf = ({ from }: Rewrite): string =>
    from.map((segment) => (takesRest(segment) ? "c" : parameterOf(segment) ? "b" : "a")).join("");
  return rankOf(one).localeCompare(rankOf(other), "en");
}

function decoded(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}

function checkRoute(own: string, spellings: Pathnames[string], locales: readonly string[]): void {
  const parametersOf = (template: string): string => `${segmentsOf(template).filter(parameterOf).sort()}`;
  for (const locale of Object.keys(spellings))
    if (!locales.includes(locale)) throw new TypeError(`"${locale}" is not among the router's locales.`);
  for (const template of [own, ...Object.values(spellings)]) {
    if (!template?.startsWith("/") || /[?#\\]/.test(template))
      throw new TypeError(`"${template}" is no pathname. Write it as in /items/[id].`);
    if (parametersOf(template) !== parametersOf(own))
      throw new TypeError(`"${template}" must have the parameters of "${own}".`);
  }
}
