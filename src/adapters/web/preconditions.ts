/** Conditional `GET` and `HEAD` requests, as in section 13 of RFC 9110. */

/** A member of a list. A quoted tag may hold commas. */
const MEMBER = /(?:"[^"]*"|[^,])+/g;

/**
 * The status that takes the place of 200, if a precondition fails for the strong tag `etag`. Without a modification
 * date or ranges, `If-Modified-Since`, `If-Unmodified-Since` and `If-Range` do not apply.
 */
export function failedPrecondition(headers: Headers, etag: string): 304 | 412 | undefined {
  const ifMatch = headers.get("if-match");
  if (ifMatch !== null && !listsAny(ifMatch, ["*", etag])) return 412;
  if (listsAny(headers.get("if-none-match") ?? "", ["*", etag, `W/${etag}`])) return 304;
  return undefined;
}

function listsAny(field: string, tags: string[]): boolean {
  return (field.match(MEMBER) ?? []).some((member) => tags.includes(member.trim()));
}
