/** Finds what a piece of markup renders as. */
import { type ComponentType, isValidElement, type JSX, type ReactElement, type ReactNode } from "react";
import { type ByTags, findTag } from "../markup/tags.ts";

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

/** `Trans` renders these with no component given. */
const BASIC_TAGS = { br: "br", i: "i", p: "p", strong: "strong" } as const;

type NumberedTag = `${"" | "_" | "tag"}${bigint}`;

type Named<Tag extends string> = { readonly [Name in Tag]: Component };

/** The components for these tags. A numbered one may be the child of another's element, so it cannot be asked for. */
export type ComponentsFor<Tag extends string> =
  | ([Extract<Tag, NumberedTag>] extends [never] ? Named<Tag> : Named<Exclude<Tag, NumberedTag>> & Components)
  | ([Exclude<Tag, NumberedTag | keyof typeof BASIC_TAGS>] extends [never] ? readonly Component[] : never);

/** The same where a provider may have some of them. */
export type SomeComponentsFor<Tag extends string> = ByTags<
  Tag,
  Partial<ComponentsFor<Tag>> | readonly Component[],
  GivenComponents
>;

/** What the markup can name. */
export interface Scope {
  named: Components;
  numbered: readonly unknown[];
}

/** @param shared Those of a provider, which stand behind the given ones. */
export function scopeOf(given: GivenComponents, shared?: Components): Scope {
  return Array.isArray(given)
    ? { named: { ...BASIC_TAGS, ...shared }, numbered: given }
    : { named: shared ? { ...shared, ...(given as Components) } : (given as Components), numbered: [] };
}

/** A tag, with what it renders as and the tag around it. */
export interface Found {
  component: Component | undefined;
  outer: Found | undefined;
}

/** The tag `<1>` is spelled `_1` in MF2, and `tag1` in ICU. */
const NUMBERED_TAG = /^(?:_|tag)?(\d+)$/;

/** It spares most names the pattern. */
const mayEndInDigit = (name: string): boolean => name.charAt(name.length - 1) <= "9";

export function findComponent(name: string, scope: Scope, outer: Found | undefined): Found | undefined {
  const named = findTag(scope.named, name);
  const number = mayEndInDigit(name) ? NUMBERED_TAG.exec(name)?.[1] : undefined;
  if (number === undefined) return named && { component: named, outer };
  const listed = numberedIn(outer, scope)[Number(number)] as Component | undefined;
  // A number may mean something else further out, so even an unknown one must keep its closing tag to itself.
  return { component: listed ?? named ?? findTag(scope.named, number), outer };
}

/** Inside an element, a number counts that element's own children. Text among them takes up a number too. */
function numberedIn(found: Found | undefined, scope: Scope): readonly unknown[] {
  if (!found) return scope.numbered;
  if (!isValidElement<{ children?: ReactNode }>(found.component)) return numberedIn(found.outer, scope);
  const { children } = found.component.props;
  return (Array.isArray(children) ? children : [children]).map((child) =>
    isValidElement(child) ? child : undefined,
  );
}
