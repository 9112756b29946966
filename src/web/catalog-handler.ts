import Negotiator from "negotiator";
import type { MessageBundle } from "../ast/nodes.ts";
import { writeId, writeValue } from "../files/resource/escapes.ts";
import { serializeMf2Message } from "../serialize/mf2.ts";
import { nearestLocale, negotiateLocale } from "./negotiate.ts";

type Loaded =
  readonly MessageBundle<unknown>[] | Readonly<Record<string, MessageBundle<unknown>>> | undefined;

/** Options of `createCatalogHandler`. */
export interface CatalogHandlerOptions<Locale extends string = string> {
  locales: readonly Locale[];
  /** For a request that names no locale and accepts none of them. The default is the first. */
  defaultLocale?: NoInfer<Locale>;
  /** Gives the bundles, or nothing for 404. Ids begin with their namespace. It may give more than was asked for. */
  load(locale: Locale, namespace: string | undefined): Loaded | Promise<Loaded>;
}

/** Words joined by dots or slashes, so that a loader can put a namespace in a path. */
const NAMESPACE = /^[\p{L}\p{N}_@-]+([./][\p{L}\p{N}_@-]+)*$/u;

/**
 * Serves one locale's bundles: `?locale=de&namespace=home`, where both are optional. `Accept` chooses between AST
 * JSON (`application/json`) and an `.mf2` resource (`text/plain`).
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
    const isSafe = namespace === undefined || (namespace.length <= 256 && NAMESPACE.test(namespace));
    const loaded = isSafe ? await load(locale, namespace) : undefined;
    const inNamespace = Object.values(loaded ?? {}).filter(
      ({ id }) => namespace === undefined || id.startsWith(`${namespace}.`),
    );
    if (!loaded || (namespace !== undefined && inNamespace.length === 0))
      return respond(404, "There are no such messages.");

    const bundles = inNamespace.flatMap(({ id, messages }) => {
      const tags = messages.map((message) => message.locale);
      const nearest = tags.includes(locale) ? locale : nearestLocale(locale, tags);
      return nearest === undefined
        ? []
        : [{ id, messages: messages.filter((message) => message.locale === nearest) }];
    });
    for (const type of types) {
      const body = WRITERS[type]?.(bundles, locale);
      if (body === undefined) continue;
      const etag = await etagOf(type + locale + body);
      headers.set("Content-Language", locale.replaceAll("_", "-"));
      headers.set("ETag", etag);
      headers.set("Cache-Control", "no-cache");
      const known = request.headers
        .get("if-none-match")
        ?.split(",")
        .map((tag) => tag.trim().replace(/^W\//, ""));
      if (known?.includes(etag) || known?.includes("*")) return respond(304, null);
      headers.set("Content-Type", type);
      return respond(200, body);
    }
    return respond(406, "MF2 text cannot express some of these messages. Accept application/json.");
  };
}

/** By media type. Each gives nothing for bundles that it cannot hold. */
const WRITERS: Record<string, (bundles: MessageBundle<unknown>[], locale: string) => string | undefined> = {
  "application/json;charset=utf-8": (bundles) => JSON.stringify(bundles),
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
