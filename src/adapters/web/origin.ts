/** The site that a reader asked for, which behind a proxy is not the one in the request's URL. */

/** A name or an IP address, and perhaps a port. A URL would take more, such as `user@` or a path. */
const HOST = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/;
const SCHEMES = ["http", "https"];

/** Where a request was sent. */
interface Site {
  /** In lower case, to look up among the domains. */
  host: string;
  /** For redirects. */
  origin: string;
}

/** Reads `X-Forwarded-Host` and `X-Forwarded-Proto` only with `trustProxy`, and passes over a malformed one. */
export function siteOf({ headers }: Request, url: URL, trustProxy: boolean): Site {
  // Behind some servers, Next's among them, the URL names the server itself, and only the header the site.
  const ownHost = headers.get("host")?.toLowerCase() ?? url.host;
  if (!trustProxy) return { host: ownHost, origin: url.origin };

  const host = [firstOf(headers.get("x-forwarded-host")), ownHost].find(isHost) ?? url.host;
  const scheme = firstOf(headers.get("x-forwarded-proto"));
  const protocol = SCHEMES.includes(scheme) ? `${scheme}:` : url.protocol;
  return { host, origin: isHost(host) ? new URL(`${protocol}//${host}`).origin : url.origin };
}

/** A domain of the options, spelled as a `Host` header spells it. */
export function canonicalHost(host: string): string {
  if (/[/\\?#@]/.test(host) || !URL.canParse(`https://${host}`))
    throw new TypeError(`"${host}" is no host. Write a domain as in example.de.`);
  return new URL(`https://${host}`).host;
}

/** Each proxy of a chain may add a value. The first is from the one that the reader reached. */
function firstOf(list: string | null): string {
  const [first = ""] = list?.split(",", 1) ?? [];
  return first.trim().toLowerCase();
}

function isHost(text: string): boolean {
  return HOST.test(text) && URL.canParse(`https://${text}`);
}
