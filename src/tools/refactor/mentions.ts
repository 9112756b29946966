/** Finds an old id outside any call: in a table, a constant, a template that is not parsed, or data. */
import { groupBy } from "../../meaning/maps.ts";
import type { Site } from "../check/usage/evidence.ts";
import { beginningsOf } from "../check/usage/ids.ts";
import type { Code } from "../check/usage/index.ts";
import type { Renaming } from "./new-ids.ts";
import { type LooseEnd, placeInText } from "./plan.ts";
import { startsOf } from "./respell-references.ts";

/** A quote, or the marks by which a template names an id. */
const OPENING = /(?:["'`]|@@)$/;
const REST_OF_KEY = /[\p{L}\p{N}_.-]*/uy;

/**
 * Such a string may as well be the name of a field or an event, so it is listed and not changed.
 *
 * @param understood The places of which it is known what they stand for.
 * @param hasComputedKeys Without those, a lone word cannot become a key.
 */
export function findMentions(
  { texts, evidence }: Code,
  understood: Site[],
  { from, apply }: Renaming,
  namespaces: string[],
  hasComputedKeys: boolean,
): LooseEnd[] {
  const name = from.replace(/\.$/, "");
  const spaces = namespaces.filter((namespace) => from.startsWith(`${namespace}.`));
  const spellings = [
    { written: name, id: name },
    // An app's own wrapper may put such a prefix before the keys beside it.
    ...beginningsOf(name, ".").flatMap((written) =>
      evidence.prefixes.has(written) ? { written, id: name } : [],
    ),
    ...spaces.flatMap((space) => {
      const key = name.slice(space.length + 1);
      return [`${space}:${key}`, key].map((written) => ({ written, id: key ? name : from }));
    }),
  ];
  const sitesByFile = groupBy(understood, ({ file }) => file);
  const takesLoneWords = hasComputedKeys || evidence.sites?.length === 0;

  return [...texts].flatMap(([file, text]) =>
    spellings.flatMap(({ written, id }) =>
      startsOf(written, text).flatMap((start): LooseEnd[] => {
        REST_OF_KEY.lastIndex = start + written.length;
        const [rest = ""] = REST_OF_KEY.exec(text) ?? [];
        const end = start + written.length + rest.length;
        const opening = OPENING.exec(text.slice(Math.max(start - 2, 0), start))?.[0];
        const isWhole = opening === "@@" || /["'`${]/.test(text.charAt(end));
        const isOther = rest !== "" && id !== from && !id.endsWith(written.replace(":", "."));
        if (!opening || !isWhole || isOther || apply(id + rest) === id + rest) return [];
        const isVague = opening !== "@@" && /^\p{L}+$/u.test(written + rest);
        if (isVague && !takesLoneWords) return [];
        if (sitesByFile.get(file)?.some((site) => covers(site, start))) return [];
        const message = "This may give the old id. It is in no call that is known, so it is not changed.";
        return [{ ...placeInText(file, text, start, end), message, isVague }];
      }),
    ),
  );
}

function covers(site: Site, offset: number): boolean {
  return [site, site.prefix, ...site.namespaces].some(
    (part) => part && part.start <= offset && offset < part.end,
  );
}
