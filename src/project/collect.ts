/** Joins the messages of a catalog's documents into bundles. */
import type { MessageBundle } from "../ast/nodes.ts";
import { FileFault } from "../files/fault.ts";
import { pathKey } from "../files/paths.ts";
import { createLocator, type Locator } from "../files/position.ts";
import { type Document, isEmbeddedAgain } from "./document.ts";
import type { CatalogFile } from "./file.ts";
import { descriptionOf, type Item, parseItem } from "./items.ts";
import type { Diagnostic } from "./types.ts";

interface Collector {
  /** Takes one locale's documents after another's. */
  add(document: Document): void;
  bundles(): MessageBundle[];
}

/** A bundle, and where its id was last seen. It holds no document, so that each can be freed once it is read. */
interface Slot {
  bundle: MessageBundle;
  locale: string;
  file: CatalogFile;
  keyStart: number;
}

export function createCollector(diagnostics: Diagnostic[]): Collector {
  const slots = new Map<string, Slot>();

  const add = (document: Document): void => {
    const { file, locale, side } = document;
    const locate = createLocator(file.text);
    const report = ({ rule, message, offset }: FileFault, id?: string): void => {
      // The file is opened once more for its translations, and reports its faults then.
      if (side === "embedded-source") return;
      const place = { locale, file: file.path, ...locate(offset) };
      diagnostics.push({ rule, severity: "error", message, ...(id !== undefined && { id }), ...place });
    };

    for (const fault of document.faults) report(fault);
    for (const item of document.items) {
      const { id } = item;
      const { keyStart } = item.entries[0];
      const earlier = slots.get(id);
      if (isEmbeddedAgain(document, earlier?.file)) continue;
      const bundle = earlier?.bundle ?? { id, messages: [] };
      if (earlier?.locale === locale) {
        const where =
          earlier.file === file ? `on line ${locate(earlier.keyStart).line}` : `in ${earlier.file.path}`;
        if (!repeatsTemplate(file, earlier.file)) report(duplicateId(id, where, keyStart), id);
        if (side !== "translation") delete bundle.description;
        if (bundle.messages.at(-1)?.locale === locale) bundle.messages.pop();
      }
      if (item.isGroup) for (const fault of repeatedKeys(item, locate)) report(fault, id);
      if (earlier) {
        earlier.locale = locale;
        earlier.file = file;
        earlier.keyStart = keyStart;
      } else slots.set(id, { bundle, locale, file, keyStart });
      addMessage(bundle, item, document);
    }
    if (file.fault) report(file.fault);
  };

  return { add, bundles: () => Array.from(slots.values(), ({ bundle }) => bundle) };
}

/** The source locale may have a file like any translation's, beside the template that all of them repeat. */
function repeatsTemplate({ entry, format }: CatalogFile, earlier: CatalogFile): boolean {
  const isTemplate = earlier.entry.fixed.locale !== undefined && entry.fixed.locale === undefined;
  return isTemplate && format.embedsSource === true && earlier.entry.family === entry.family;
}

function addMessage(bundle: MessageBundle, item: Item, document: Document): void {
  const description = document.side === "translation" ? undefined : descriptionOf(item);
  if (description) bundle.description = description;
  const { absence, isForPeople } = item.entries[0];
  if (document.side !== "translation" && (isForPeople || absence === "unneeded"))
    bundle.doNotTranslate = true;
  const bareDates = document.reading.syntax.syntax?.bareDates;
  if (bareDates) bundle.bareDates = bareDates;
  const message = parseItem(item, document);
  if (!message) return;
  const { declarations, selectors, variants } = message;
  bundle.messages.push({ locale: document.locale, declarations, selectors, variants });
}

function* repeatedKeys({ id, entries }: Item, locate: Locator): Generator<FileFault> {
  const seen = new Map<string, number>();
  for (const { path, keyStart } of entries) {
    const earlier = seen.get(pathKey(path));
    if (earlier !== undefined)
      yield duplicateId(id, `by the same key on line ${locate(earlier).line}`, keyStart);
    seen.set(pathKey(path), keyStart);
  }
}

function duplicateId(id: string, where: string, offset: number): FileFault {
  const sentence = `The id "${id}" is also set ${where}. This one counts. Remove or rename one of them.`;
  return new FileFault(sentence, offset, "duplicate-key");
}
