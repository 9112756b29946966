/** The findings of unknown ids and unused messages, or the one that stands for them where they are too many. */
import { hasAnyMessage } from "../../../project/catalog-index.ts";
import type { CatalogContext } from "../context.ts";
import { type CatalogFinding, type Found, foundIn } from "../finding.ts";
import { doubtSetup } from "./doubt.ts";
import type { Existing } from "./existing.ts";
import type { Ids } from "./ids.ts";
import type { ReadCode } from "./respell-id.ts";
import { findUnknown } from "./unknown.ts";

interface Grounds {
  ids: Ids;
  existing: Existing;
  unused: CatalogFinding[];
  isWanted(finding: CatalogFinding): boolean;
}

export function judgeRequests(
  context: CatalogContext,
  code: ReadCode,
  { ids, existing, unused, isWanted }: Grounds,
): { trusted: Found[]; doubt?: string } {
  const unknown = [...findUnknown(context, code, ids, existing)];
  const idsIn = (found: CatalogFinding[]): string[] => [
    ...new Set(found.filter(isWanted).flatMap(({ id }) => id ?? [])),
  ];
  const found = new Set(
    code.evidence.requests.filter(existing.isFound).map(({ prefix, key }) => `${prefix} ${key}`),
  );
  const doubt = doubtSetup(
    {
      unknown: idsIn(unknown),
      found: found.size,
      unused: idsIn(unused),
      isTranslated: (id) => hasAnyMessage(context.catalog, id),
    },
    ids,
  );
  const trusted = [...(doubt?.about === "unknown" ? [] : unknown), ...(doubt ? [] : unused)].map((one) =>
    foundIn(one.id, one.locale, one),
  );
  // It weighs as much as the findings that it stands for.
  if (doubt)
    trusted.push({
      rule: "wrong-setup",
      severity: doubt.about === "unknown" ? "error" : "warning",
      message: doubt.sentence,
    });
  return { trusted, doubt: doubt?.sentence };
}
