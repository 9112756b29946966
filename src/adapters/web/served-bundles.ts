/** Which bundles a response holds: those that were asked for, and those that they refer to. */
import { defaultsOf } from "../../ast/defaults.ts";
import type { MessageBundle } from "../../ast/nodes.ts";
import { isReference, type Target, targetOf } from "../../ast/references.ts";
import { walk } from "../../ast/walk.ts";
import { nearestLocale } from "./preferred-locale.ts";

type Bundle = MessageBundle<unknown>;

/** The bundles that a loader has in a locale for a namespace, by id. */
export type Lookup<Locale> = (locale: Locale, namespace: string | undefined) => Promise<Map<string, Bundle>>;

/** Where to look for what a reference names. */
interface Search<Locale> {
  lookup: Lookup<Locale>;
  /** In order of preference. */
  locales: readonly Locale[];
  /** The one that was asked for. */
  namespace: string | undefined;
}

/** Keeps the id, one locale's messages and what formats them. All else stays on the server, such as a description for translators. */
export function inLocale(bundles: readonly Bundle[], locale: string): Bundle[] {
  return bundles.flatMap(({ id, messages, ...notes }) => {
    const tags = messages.map((message) => message.locale);
    const nearest = tags.includes(locale) ? locale : nearestLocale(locale, tags);
    return nearest === undefined
      ? []
      : [
          {
            id,
            ...defaultsOf(notes),
            messages: messages.filter((message) => message.locale === nearest),
          },
        ];
  });
}

/** Adds what the bundles refer to, at any depth. `unresolved` has each id that was not found, with `*` for a variable. */
export async function withReferenced<Locale>(
  asked: readonly Bundle[],
  search: Search<Locale>,
): Promise<{ bundles: Bundle[]; unresolved: string[] }> {
  const bundles = [...asked];
  const ids = new Set(asked.map(({ id }) => id));
  const sought = new Set<string>();
  const unresolved: string[] = [];

  // The loop also reaches the bundles that it appends.
  for (const bundle of bundles) {
    for (const target of targetsOf(bundle)) {
      const name = target.isPrefix ? `${target.text}*` : target.text;
      const isSettled = sought.has(name) || (!target.isPrefix && ids.has(target.text));
      if (isSettled) continue;
      sought.add(name);
      const found = await (target.isPrefix ? findPrefix : findId)(target.text, search);
      if (found.length === 0) unresolved.push(name);
      for (const other of found) {
        if (!ids.has(other.id)) bundles.push(other);
        ids.add(other.id);
      }
    }
  }
  return { bundles, unresolved };
}

function targetsOf(bundle: Bundle): Target[] {
  const targets: Target[] = [];
  walk(bundle, (node) => {
    if (isReference(node)) targets.push(targetOf(node));
  });
  return targets;
}

async function findId<Locale>(id: string, { lookup, locales, namespace }: Search<Locale>): Promise<Bundle[]> {
  for (const locale of locales) {
    // What was loaded for the request may hold it already.
    for (const place of [namespace, ...namespacesOf(id)]) {
      const bundle = (await lookup(locale, place)).get(id);
      if (bundle) return [bundle];
    }
  }
  return [];
}

async function findPrefix<Locale>(prefix: string, { lookup, locales }: Search<Locale>): Promise<Bundle[]> {
  const found: Bundle[][] = [];
  for (const locale of locales) {
    for (const place of namespacesOf(prefix)) {
      const matching = [...(await lookup(locale, place)).values()].filter(({ id }) => id.startsWith(prefix));
      found.push(matching);
      if (matching.length > 0) break;
    }
  }
  return found.flat();
}

/** A namespace may hold dots itself, so `a.b.c` is in `a`, in `a.b`, or in a catalog with no namespaces. */
function namespacesOf(id: string): (string | undefined)[] {
  return [...Array.from(id.matchAll(/\./g), ({ index }) => id.slice(0, index)), undefined];
}
