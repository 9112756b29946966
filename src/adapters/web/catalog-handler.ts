import Negotiator from "negotiator";
import type { MessageBundle } from "../../ast/nodes.ts";
import { writeId, writeValue } from "../../files/resource/escapes.ts";
import { serializeMf2Message } from "../../serialize/mf2.ts";
import { negotiateLocale } from "./negotiate.ts";
import { failedPrecondition } from "./preconditions.ts";
import { nearestLocale } from "./preferred-locale.ts";
import { inLocale, type Lookup, withReferenced } from "./served-bundles.ts";

type Loaded =
  readonly MessageBundle<unknown>[] | Readonly<Record<string, MessageBundle<unknown>>> | undefined;

/** Options of `createCatalogHandler`. */
export interface CatalogHandlerOptions<Locale extends string = string> {
  locales: readonly Locale[];
  /** For a request that names no locale and accepts none of them. The default is the first. */
  defaultLocale?: NoInfer<Locale>;
  /**
   * Gives the bundles, or nothing for 404. Ids begin with their namespace. It may give more than was asked for, and is
   * called again for messages that these refer to.
   */
  load(locale: Locale, namespace: string | undefined): Loaded | Promise<Loaded>;
}

/** Words joined by dots or slashes, so that a loader can put a namespace in a path. */
const NAMESPACE = /^[\p{L}\p{N}_@-]+([./][\p{L}\p{N}_@-]+)*$/u;
const MAX_NAMESPACE_LENGTH = 256;
/** Proxies refuse a response whose headers pass a few kilobytes. */
const MAX_HEADER_LENGTH = 1024;

/**
 * Serves one locale's bundles: `?locale=de&namespace=home`, where both are optional. `Accept` chooses between AST
 * JSON (`application/json`) and an `.mf2` resource (`text/plain`). The messages that these refer to come with them.
 *
 * @example
 * export const GET = createCatalogHandler({ locales, load: (locale) => loadMessages(locale) });
 */
export function createCatalogHandler<const Locale extends string>(
  options: CatalogHandlerOptions<Locale>,
): (request: Request) => Promise<Response> {
  const { locales, defaultLocale = locales[0], load } = options;
  if (defaultLocale === undefined || typeof load !== "function")
    throw new TypeError("A catalog handler needs locales and load.");
  if (!locales.includes(defaultLocale))
    throw new TypeError(`"${defaultLocale}" is not among the handler's locales.`);

  return async (request) => {
    const query = new URL(request.url).searchParams;
    const named = query.get("locale");
    const namespace = query.get("namespace") ?? undefined;
    const headers = new Headers({
      Vary: named === null ? "Accept, Accept-Language" : "Accept",
      "X-Content-Type-Options": "nosniff",
    });
    const respond = (status: number, body: string | null): Response =>
      new Response(request.method === "HEAD" ? null : body, { status, headers });

    if (request.method !== "GET" && request.method !== "HEAD") {
      headers.set("Allow", "GET, HEAD");
      return respond(405, "Only GET and HEAD are served.");
    }
    const types = new Negotiator({ headers: { accept: request.headers.get("accept") || "*/*" } }).mediaTypes(
      Object.keys(WRITERS),
    );
    if (types.length === 0) return respond(406, "Accept application/json or text/plain.");
    const locale =
      named === null
        ? negotiateLocale(request.headers.get("accept-language"), locales, defaultLocale)
        : (locales.find((locale) => locale === named) ?? nearestLocale(named.slice(0, 128), locales));
    if (locale === undefined) return respond(404, "There is no such locale.");
    const loaded = isSafe(namespace) ? await load(locale, namespace) : undefined;
    const inNamespace = Object.values(loaded ?? {}).filter(
      ({ id }) => namespace === undefined || id.startsWith(`${namespace}.`),
    );
    if (!loaded || (namespace !== undefined && inNamespace.length === 0))
      return respond(404, "There are no such messages.");

    const asked = inLocale(inNamespace, locale);
    const lookup = createLookup(load, { locale, namespace, loaded });
    for (const type of types) {
      // A resource has one locale, so it cannot hold a referenced message in the default one.
      const searched = type === JSON_TYPE ? [locale, defaultLocale] : [locale];
      const { bundles, unresolved } = await withReferenced(asked, { lookup, locales: searched, namespace });
      const body = WRITERS[type]?.(bundles, locale);
      if (body === undefined) continue;
      const etag = await etagOf(type + locale + body);
      headers.set("ETag", etag);
      headers.set("Cache-Control", "no-cache");
      const failed = failedPrecondition(request.headers, etag);
      if (failed === 412) return respond(412, "These messages do not match If-Match.");
      headers.set("Content-Language", locale.replaceAll("_", "-"));
      if (unresolved.length > 0) headers.set("Unresolved-References", headerList(unresolved));
      if (failed === 304) return respond(304, null);
      headers.set("Content-Type", type);
      return respond(200, body);
    }
    return respond(406, "MF2 text cannot express some of these messages. Accept application/json.");
  };
}

function isSafe(namespace: string | undefined): boolean {
  return namespace === undefined || (namespace.length <= MAX_NAMESPACE_LENGTH && NAMESPACE.test(namespace));
}

/** Loads each locale and namespace at most once in a request. */
function createLookup<Locale extends string>(
  load: CatalogHandlerOptions<Locale>["load"],
  first: { locale: Locale; namespace: string | undefined; loaded: Loaded },
): Lookup<Locale> {
  const loadMore = async (locale: Locale, namespace: string | undefined): Promise<Loaded> => {
    if (locale === first.locale && namespace === first.namespace) return first.loaded;
    try {
      return isSafe(namespace) ? await load(locale, namespace) : undefined;
    } catch {
      // The namespace is a guess from an id, so there may be no such file. The response names what stays unresolved.
      return undefined;
    }
  };
  const known = new Map<string, Map<string, MessageBundle<unknown>>>();
  return async (locale, namespace) => {
    const key = JSON.stringify([locale, namespace]);
    let byId = known.get(key);
    if (!byId) {
      const bundles = inLocale(Object.values((await loadMore(locale, namespace)) ?? {}), locale);
      byId = new Map(bundles.map((bundle) => [bundle.id, bundle]));
      known.set(key, byId);
    }
    return byId;
  };
}

/** Ids, encoded as in a query, which unlike `encodeURIComponent` takes any string. A long list ends in `...`. */
function headerList(ids: string[]): string {
  const list = ids.map((id) => `${new URLSearchParams({ id })}`.slice("id=".length)).join(", ");
  if (list.length <= MAX_HEADER_LENGTH) return list;
  return [...list.slice(0, MAX_HEADER_LENGTH).split(", ").slice(0, -1), "..."].join(", ");
}

const JSON_TYPE = "application/json;charset=utf-8";

/** By media type. Each gives nothing for bundles that it cannot hold. */
const WRITERS: Record<string, (bundles: MessageBundle<unknown>[], locale: string) => string | undefined> = {
  [JSON_TYPE]: (bundles) => JSON.stringify(bundles),
  "text/plain;charset=utf-8": (bundles, locale) => {
    let isWhole = bundles.every(({ id }) => id !== "");
    const onError = (): void => {
      isWhole = false;
    };
    const entries = bundles.flatMap(({ id, messages }) =>
      messages.map(
        (message) =>
          `${writeId(id.split(".").includes("") ? [id] : id.split("."))} =${writeValue(serializeMf2Message(message, { onError }), "  ", "\n")}\n`,
      ),
    );
    return isWhole ? `@locale ${locale}\n---\n\n${entries.join("")}` : undefined;
  },
};

async function etagOf(text: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)));
  return `"${Array.from(digest.slice(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("")}"`;
}
