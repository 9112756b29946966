/**
 * Follows a rename into the code. A key is changed only where all that it may stand for changes alike. A call that
 * may lose its message is listed, and one that is sure to lose it stops the rename.
 */
import type { Splice } from "../../files/splice.ts";
import { once } from "../../meaning/memoize.ts";
import type { TextChange } from "../../project/text-change.ts";
import type { Place } from "../check/finding.ts";
import type { Site, Spelling } from "../check/usage/evidence.ts";
import { looseName } from "../check/usage/ids.ts";
import type { Code } from "../check/usage/index.ts";
import { respellInCode } from "../check/usage/respell-in-code.ts";
import {
  ANYTHING,
  concatenate,
  createShapeTest,
  dotted,
  isAnything,
  literalOf,
} from "../check/usage/shapes.ts";
import { findMentions } from "./mentions.ts";
import type { Renaming } from "./new-ids.ts";
import { changesInCode, type FiledCatalog, type LooseEnd, placeInText, refuseCalls } from "./plan.ts";
import {
  createSpaceFinder,
  createUseReader,
  exportsOf,
  isExport,
  namespacesOf,
  type Part,
  type Reading,
  type Use,
} from "./readings.ts";

/** A new beginning for what the code spells, or for what it does not. */
interface Wish {
  spelling: Spelling | undefined;
  from: string;
  to: string;
}

/** What one reading asks of the code. */
interface Wishes {
  /** Of the translator's namespace and prefix. */
  scope: Wish[];
  key: Wish;
  /** Set where no key can reach the new id from this translator. */
  isOutOfReach?: boolean;
}

export interface Catalogs {
  before: FiledCatalog;
  after: FiledCatalog;
}

export function renameInCode(
  code: Code,
  uses: Use[],
  renaming: Renaming,
  catalogs: Catalogs,
): { changes: TextChange[]; looseEnds: LooseEnd[] } {
  const wishesOf = createWisher(renaming, catalogs);
  const splices: (Splice & { file: string })[] = [];
  const looseEnds: LooseEnd[] = [];
  const broken: Place[] = [];
  const readAfter = once(() => createUseReader(catalogs.after));
  /** Of a translator's namespaces, an earlier one may have the new key too. */
  const isCaptured = ({ site, readings: [reading] }: Use, [wish]: Wishes[]): boolean => {
    const { request } = site;
    const id = reading && literalOf(reading.id);
    if (!id || !wish || site.namespaces.length < 2 || wish.scope.some(isChange)) return false;
    const [use] = readAfter()([{ ...site, request: { ...request, key: [wish.key.to] } }]);
    return use?.readings.every((now) => literalOf(now.id) !== renaming.apply(id)) ?? false;
  };
  const held = uses.filter(({ site }) => site.key && site.names.length > 0);
  /** Whether it reads a constant, which is changed where that stands. */
  const isHeld = ({ site }: Use): boolean =>
    !site.key &&
    held.some(
      ({ site: { names, key } }) =>
        key?.text === site.request.key[0] && names.some((name) => site.names.includes(name)),
    );
  for (const use of uses) {
    const { file, start, end, request } = use.site;
    const text = code.texts.get(file) ?? "";
    const place = (): Place => placeInText(file, text, start, end);
    const note = (message: string, isVague?: boolean): number =>
      looseEnds.push({ ...place(), message, isVague });
    const wishes = use.readings.map((reading) => wishesOf(use, reading));
    const doubt = explainDoubt(use, wishes, text);
    // A translator that was handed on is changed where it is made.
    const hasScope = request.prefix?.join("") || request.namespaces?.length;
    const due = [
      ...wishes.flatMap(({ scope }) => (hasScope ? scope : [])),
      ...(doubt ? [] : wishes.map(({ key }) => key)),
    ];
    const made = due.filter(isChange).map((wish) => spliceFor(wish, text, use.dot));
    for (const splice of made) if (splice) splices.push({ ...splice, file });

    const isStuck = doubt ? leavesNoDoubt(use, wishes) : made.includes(undefined);
    if ((doubt || isStuck) && isHeld(use)) continue;
    if (isStuck || (!doubt && isCaptured(use, wishes)) || losesContext(use, renaming)) broken.push(place());
    else if (doubt) note(doubt);
    else if (mayGiveOldId(use, renaming)) {
      const ofKey = request.takesTree ? "This asks for all under a key" : "This key is computed";
      const subject = use.site.use === "key" ? ofKey : "This translator is handed on";
      note(`${subject}, and may stand for a renamed message.`, isAnything(request.key) && !use.site.prefix);
    }
  }
  refuseCalls(broken);
  const understood = uses.filter(({ readings }) => readings.length > 0).map(({ site }) => site);
  const hasComputedKeys = looseEnds.some(({ isVague }) => isVague);
  const mentions = findMentions(code, understood, renaming, namespacesOf(catalogs.before), hasComputedKeys);
  return { changes: changesInCode(code, splices), looseEnds: [...looseEnds, ...mentions] };
}

const isChange = ({ from, to }: Wish): boolean => from !== to;

function explainDoubt({ site, readings }: Use, wishes: Wishes[], text: string): string | undefined {
  const ids = [...new Set(readings.map(({ id }) => `"${id.join("…")}"`))].join(" or ");
  const [first] = wishes;
  if (!first || !wishes.some(({ key, isOutOfReach }) => isOutOfReach || isChange(key))) return undefined;
  if (wishes.some(({ key, isOutOfReach }) => isOutOfReach || key.to !== first.key.to))
    return `This may ask for ${ids}, so it is not changed.`;
  if (mayBeNoTranslator(site, text)) return `This may not ask for the message ${ids}, so it is not changed.`;
  return hasOwnMessage(site, text)
    ? `The component may have its own ${ids}, so this is not changed.`
    : undefined;
}

/** Readings of one key are guesses at its scope. Those of several are a constant's branches, and each is asked for. */
function leavesNoDoubt({ readings }: Use, wishes: Wishes[]): boolean {
  const keys = readings.map(({ key }) => literalOf(key));
  const areBranches = !keys.includes(undefined) && keys.length > 1 && new Set(keys).size === keys.length;
  return areBranches || wishes.every(({ isOutOfReach }) => isOutOfReach);
}

/** A file system or a cache has an `exists` too. */
function mayBeNoTranslator({ request: { isKnown, method }, start }: Site, text: string): boolean {
  if (isKnown || method !== "exists") return false;
  return !/(?:i18n|intl|transl)[\w$()?!]*\.exists\(\s*$/i.test(text.slice(Math.max(start - 100, 0), start));
}

/** Its group is all from their object on, and is empty where they come from elsewhere. */
const OWN_MESSAGES = /\b(?:i18n\s*:|useI18n\()\s*\{[^{}]*\bmessages\b(\s*:\s*\{.*|)/s;

/** A component's `<i18n>` block goes before the catalog, and so do the messages in its options. */
function hasOwnMessage({ request }: Site, text: string): boolean {
  if (request.naming === "id") return false;
  const names = (request.key[0] ?? "").split(".");
  const [, inline] = OWN_MESSAGES.exec(text) ?? [];
  if (inline !== undefined)
    return (
      inline === "" ||
      names.every((name) => ["", '"', "'"].some((quote) => inline.includes(`${name}${quote}:`)))
    );
  const [, attributes = "", block] = /^<i18n\b([^>]*)>(.*?)(?:^<\/i18n>|$(?!\n))/ms.exec(text) ?? [];
  return block !== undefined && (attributes.includes("src=") || names.every((name) => block.includes(name)));
}

/** Whether the call passes a context that is renamed without its key. */
function losesContext({ site, readings }: Use, { ids, apply }: Renaming): boolean {
  const { contexts = [] } = site.request;
  const kept = readings.flatMap(({ id }) => literalOf(id) ?? []).filter((id) => apply(id) === id);
  return kept.some((id) => contexts.some((context) => ids.has(`${id}_${literalOf(context)}`)));
}

/** Whether a key that is only partly known fits a renamed id in the part that is not. */
function mayGiveOldId({ site, readings }: Use, renaming: Renaming): boolean {
  const { naming, isKnown, key, takesTree, contexts = [] } = site.request;
  // A descriptor that is made elsewhere is read there.
  if (site.use === "made" || (naming === "id" && !isKnown && isAnything(key) && !site.prefix)) return false;
  const asked = readings.flatMap(({ id }) => [
    takesTree ? dotted(id, ANYTHING) : id,
    ...(renaming.apply(id[0] ?? "") === id[0] ? contexts.map((one) => concatenate([id, ["_"], one])) : []),
  ]);
  const open = asked.filter(([head = "", ...rest]) => rest.length > 0 && renaming.apply(head) === head);
  const fits = createShapeTest(open);
  return open.length > 0 && [...renaming.ids.keys()].some((id) => fits(id, [0]));
}

function spliceFor({ spelling, from, to }: Wish, text: string, dot: string): Splice | undefined {
  const own = spelling?.text.replaceAll(dot, ".") ?? "";
  // A constant may give the rest.
  const rest = from.slice(own.length);
  if (!spelling || !from.startsWith(own) || !to.endsWith(rest)) return undefined;
  const key = to.slice(0, to.length - rest.length);
  // Where keys are joined by something else, a dot in the last one is only a dot.
  const last = spelling.text.split(dot).at(-1) ?? "";
  const kept = key.endsWith(`.${last}`) ? last : "";
  return respellInCode(spelling, key.slice(0, key.length - kept.length).replaceAll(".", dot) + kept, text);
}

function createWisher(
  renaming: Renaming,
  { before, after }: Catalogs,
): (use: Use, reading: Reading) => Wishes {
  const [oldExports, newExports] = [exportsOf(before), exportsOf(after)];
  const [oldSpaceOf, newSpaceOf] = [createSpaceFinder(before), createSpaceFinder(after)];

  const ofExport = (
    { key: spelling, request: { naming } }: Site,
    { key, id: [id = ""] }: Reading,
  ): Wishes => {
    const [from = ""] = key;
    const newId = renaming.apply(id);
    if (literalOf(key) === undefined) return { scope: [], key: { spelling, from, to: newId } };
    // The name of one export may change with the others, where they come to the same.
    const name = newExports(naming).get(newId) ?? newId;
    const isLoose = naming === "loose-export" && (from !== id || spelling?.form === "import");
    const isSame = name === oldExports(naming).get(id);
    const to = isLoose && !/^\w+$/.test(name) ? looseName(name) : name;
    return { scope: [], key: { spelling, from, to: isSame ? from : to } };
  };

  return ({ site, afterNamespace }, reading) => {
    if (isExport(site)) return ofExport(site, reading);
    const { namespace, prefix, key, qualifier = "", id } = reading;
    const [oldId = ""] = id;
    const newId = renaming.apply(oldId);
    const from = qualifier + (key[0] ?? "");
    const result = (to: string, scope: Wish[] = []): Wishes => ({
      scope,
      key: { spelling: site.key, from, to },
    });
    if (newId === oldId) return result(from);
    if (namespace && oldSpaceOf(oldId) && !newSpaceOf(newId)) return { ...result(from), isOutOfReach: true };

    const wish = (part: Part | undefined, to: string): Wish[] =>
      part ? [{ spelling: part.spelling, from: part.shape[0] ?? "", to }] : [];
    const space = namespace ? `${namespace.shape[0]}.` : "";
    const entersSpace = afterNamespace && !oldSpaceOf(oldId) && newSpaceOf(newId);
    const leavesSpace = namespace ? !newId.startsWith(space) : entersSpace;
    const newSpace = leavesSpace ? `${newSpaceOf(newId) ?? newId.split(".", 1)[0]}.` : space;
    const newQualifier = namespace && qualifier ? newSpace.slice(0, -1) + (afterNamespace ?? ":") : qualifier;
    const isComputed = prefix !== undefined && prefix.shape.length > 1;
    const outer = isComputed ? oldId : oldId.slice(0, oldId.length - (key[0]?.length ?? 0));
    const newOuter = renaming.isPrefix ? renaming.apply(outer) : outer;
    const newPrefix = newOuter.slice(newSpace.length, isComputed ? undefined : -1);

    // All that the translator can ask for moves alike, so the translator follows.
    const isSpaceFree = newSpace === space || qualifier !== "" || namespace?.spelling !== undefined;
    if (newOuter !== outer && isSpaceFree && newOuter.startsWith(newSpace) && !prefix === !newPrefix) {
      const ofSpace = qualifier ? [] : wish(namespace, newSpace.slice(0, -1));
      return result(newQualifier + key[0], [...ofSpace, ...wish(prefix, newPrefix)]);
    }
    if (site.use === "made") return result(from);
    if (newId.startsWith(outer) && !isComputed && !leavesSpace)
      return result(qualifier + newId.slice(outer.length));
    if (prefix || !afterNamespace || !newId.startsWith(newSpace))
      return { ...result(from), isOutOfReach: true };
    return result(newSpace.slice(0, -1) + afterNamespace + newId.slice(newSpace.length));
  };
}
