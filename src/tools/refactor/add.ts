/** Adds a message to the source locale. */
import { fingerprint } from "../../ast/fingerprint.ts";
import type { StringContext, SyntaxOptions } from "../../ast/syntax.ts";
import { parseMessage } from "../../parser/parse.ts";
import { isEmbedded } from "../../project/document.ts";
import type { Project } from "../../project/index.ts";
import { stringOptionsOf } from "../../project/items.ts";
import { changeDocument } from "../../project/save/edit-document.ts";
import type { Problem } from "../../project/save/types.ts";
import { knownFunctions } from "../../registry/signatures.ts";
import { createFilter, type RuleLevels } from "../check/filter.ts";
import { createContext } from "../check/index.ts";
import { checkEntry } from "../check/messages.ts";
import { withBundles, withFiles } from "./edit-catalog.ts";
import { refuseClashes, refuseSeparator } from "./id-refusals.ts";
import {
  changesBetween,
  type FiledCatalog,
  type LooseEnd,
  type Refactoring,
  Refusal,
  readableCatalog,
} from "./plan.ts";

export interface NewMessage {
  id: string;
  /** In the catalog's syntax. */
  text: string;
  description?: string;
}

export async function planAdd(project: Project, { id, text, description }: NewMessage): Promise<Refactoring> {
  const { sourceLocale: locale } = project.catalog;
  const before = readableCatalog(project, [locale]);
  if (id.trim() === "") throw new Refusal("An id cannot be empty.");
  const taken = before.storedOf(id, locale);
  if (taken) throw new Refusal(`The id "${id}" is taken in ${taken.document.file.path}.`);
  refuseSeparator(before, [id]);

  const { documents } = before.origin.open(locale);
  const message = parseMessage(text, {
    ...stringOptionsFor(before, id),
    onError: (error) => refuseBroken(error.message),
  });
  const bundle = { id, description, messages: [{ ...message, locale }] };
  const locales = documents.some(isEmbedded) ? before.locales : [locale];
  const looseEnds: LooseEnd[] = [];
  const onNotice = ({ file, error }: Problem): unknown => looseEnds.push({ file, message: error.message });
  const after = asTyped(await withBundles(before, [bundle], { locales, onNotice }), id, text);
  refuseClashes(after, [id]);

  const { functions, check } = project.settings;
  const rules: RuleLevels = check?.rules ?? {};
  const isWanted = createFilter(rules, check?.ignore);
  for (const found of checkEntry(createContext(after, knownFunctions(functions)), id, locale, "errors"))
    if ((rules[found.rule] ?? found.severity) === "error" && isWanted(found)) refuseBroken(found.message);
  return { changes: changesBetween(before, after), records: {}, looseEnds };
}

/** How the file that takes a new id writes its strings. */
export function stringOptionsFor({ origin }: FiledCatalog, id: string): SyntaxOptions & StringContext {
  const { documents } = origin.open(origin.sourceLocale);
  const document = documents.find(({ file }) => id.startsWith(`${file.namespace}.`)) ?? documents[0];
  return document ? stringOptionsOf(document) : origin.syntax;
}

function refuseBroken(reason: string): never {
  throw new Refusal(`The message is broken. ${reason}`);
}

/** A save writes a tree in the syntax's usual spelling. The given one takes its place where it means the same. */
function asTyped(catalog: FiledCatalog, id: string, text: string): FiledCatalog {
  const { sourceLocale } = catalog;
  const { item, document } = catalog.storedOf(id, sourceLocale) ?? {};
  if (!item || !document || isEmbedded(document) || item.isGroup || item.entries[0].value === text)
    return catalog;
  const options = stringOptionsOf(document, item.entries[0].syntax);
  const [typed, written] = [text, item.entries[0].value].map((value) =>
    fingerprint(parseMessage(value, options)),
  );
  if (typed !== written) return catalog;
  return withFiles(catalog, [changeDocument(document, { replace: new Map([[item.entries[0], text]]) })]);
}
