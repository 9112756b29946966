/** Finds what a piece of markup renders as. */
import { type ComponentType, isValidElement, type JSX, type ReactElement, type ReactNode } from "react";

export type Component =
  | keyof JSX.IntrinsicElements
  | ReactElement
  | ComponentType<{ children?: ReactNode; options?: Record<string, unknown> }>;

/**
 * What each markup name renders as: a tag name, an element whose children are replaced, or a component. Only a
 * component gets the markup's options, and only as the one prop `options`, so a translator cannot set any other.
 */
export type Components = Readonly<Record<string, Component>>;

/** Components by name, or a list for numbered tags, as react-i18next's `Trans` takes. */
export type GivenComponents = Components | readonly Component[];

/** What the markup inside one element can name. */
export interface Scope {
  named: Components;
  numbered: readonly unknown[];
}

/** `Trans` renders these with no component given. */
const BASIC_TAGS: Components = { br: "br", i: "i", p: "p", strong: "strong" };

/** @param shared Those of a provider, which stand behind the given ones. */
export function scopeOf(given: GivenComponents, shared?: Components): Scope {
  return Array.isArray(given)
    ? { named: { ...BASIC_TAGS, ...shared }, numbered: given }
    : { named: shared ? { ...shared, ...(given as Components) } : (given as Components), numbered: [] };
}

/** The tag `<1>` is spelled `_1` in MF2, and `tag1` in ICU. */
export function numberOf(name: string): string | undefined {
  return /^(?:_|tag)?(\d+)$/.exec(name)?.[1];
}

export function findComponent(name: string, { named, numbered }: Scope): Component | undefined {
  const number = numberOf(name);
  const listed = number === undefined ? undefined : numbered[Number(number)];
  const key = [name, number].find((key) => key !== undefined && Object.hasOwn(named, key));
  return (listed as Component | undefined) ?? (key === undefined ? undefined : named[key]);
}

/** Inside an element, a number counts that element's own children. Text among them takes up a number too. */
export function scopeInside(component: Component | undefined, outer: Scope): Scope {
  if (!isValidElement<{ children?: ReactNode }>(component)) return outer;
  const { children } = component.props;
  const numbered = (Array.isArray(children) ? children : [children]).map((child) =>
    isValidElement(child) ? child : undefined,
  );
  return { ...outer, numbered };
}
