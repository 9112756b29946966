/** Decides what each of the project's messages is saved as. One that nobody edited stays as the file has it. */
import { fingerprint } from "../../ast/fingerprint.ts";
import type { LocalizedMessage, Message, MessageBundle, Variant } from "../../ast/nodes.ts";
import { keysOf } from "../../ast/validity.ts";
import { lowerBundle } from "../../libraries/inlang/lower.ts";
import { groupBy } from "../../meaning/maps.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { fromInlang, toInlang } from "./bundles.ts";
import { isUntouched } from "./meanings.ts";
import { raise } from "./raise.ts";
import { lostReferences, restoreReferences, withoutBorrowedSelectors } from "./references.ts";
import { inLocale, type Snapshot } from "./snapshot.ts";
import type { Warning } from "./warnings.ts";

interface Files {
  current: Snapshot;
  /** The files as they were imported, if they have changed since. */
  earlier: Snapshot | undefined;
  /** Locales with a file that the project has not read. */
  unreadLocales: Set<string>;
  /** Whether the syntax can hold a declaration that nothing uses. */
  keepsDeclarations: boolean;
}

/** Gives the project's bundles in the files' order and terms. */
export function merge(
  project: MessageBundle[],
  files: Files,
): { bundles: MessageBundle[]; warnings: Warning[] } {
  const { current, unreadLocales } = files;
  const stored = new Map(project.map((bundle) => [bundle.id, bundle]));
  const warnings: Warning[] = [];
  const bundles = [...new Set([...current.bundles.keys(), ...stored.keys()])].flatMap((id) => {
    const old = current.bundles.get(id);
    const messages = (stored.get(id)?.messages ?? []).flatMap((message): LocalizedMessage[] => {
      const { locale } = message;
      const merged = mergeMessage(id, message, files);
      for (const lost of lostReferences(inLocale(old, locale), merged))
        warnings.push({ id, locale, message: `After this edit, the message no longer refers to "${lost}".` });
      return merged ? [{ ...merged, locale }] : [];
    });
    // The project cannot have deleted what it never read.
    const unseen = (old?.messages ?? []).filter(
      ({ locale }) => unreadLocales.has(locale) && !inLocale({ messages }, locale),
    );
    return stored.has(id) || unseen.length > 0 ? [{ id, messages: [...messages, ...unseen] }] : [];
  });
  return { bundles, warnings };
}

/** Gives nothing for a message that is in the project only to show its locale's referenced messages. */
function mergeMessage(id: string, stored: LocalizedMessage, files: Files): Message | undefined {
  const { locale } = stored;
  const snapshots = files.earlier ? [files.current, files.earlier] : [files.current];
  for (const { lowered, bundles } of snapshots) {
    const imported = inLocale(lowered.get(id), locale);
    if (imported && isUntouched(stored, imported)) return inLocale(bundles.get(id), locale);
  }

  const snapshot = snapshots.find(({ bundles }) => inLocale(bundles.get(id), locale)) ?? files.current;
  const old = snapshot.bundles.get(id) ?? { id, messages: [] };
  const own = inLocale(old, locale);
  // `toInlang` keeps MF2's terms, and a project may hold bundles that came from there.
  const completed = complete(id, stored);
  const reshaped = own && inLocale(fromInlang(toInlang(old)), locale);
  if (reshaped && fingerprint(reshaped) === fingerprint(completed)) return own;
  if (usedDeclarations(stored).some(({ type }) => type === "input-variable")) return completed;

  const { messages } = lowerBundle(old, snapshot.bareNumbers);
  const models = [...messages].sort((a, b) => Number(b.locale === locale) - Number(a.locale === locale));
  const keepsDeclarations = files.keepsDeclarations && own !== undefined;
  const inFileTerms = (message: LocalizedMessage): Message => {
    const restored = restoreReferences(id, message, snapshots);
    return raise({ stored: restored, completed: complete(id, restored) }, models, keepsDeclarations);
  };
  const filled = own?.partial && inLocale(snapshot.lowered.get(id), locale)?.message;
  if (!filled) return inFileTerms(stored);
  return withGaps(inFileTerms(stored), inFileTerms({ ...filled, locale }), own);
}

/**
 * The project got a partial message with a fallback's text in its gaps. A gap whose text nobody edited stays one.
 *
 * @param filled What the project got.
 */
function withGaps(edited: Message, filled: Message, own: Message): Message {
  if (edited.selectors[0]?.name !== own.selectors[0]?.name) return edited;
  const byFirstKey = ({ variants }: Message) => groupBy(variants, (variant) => keysOf(variant)[0]);
  const [now, before, inFile] = [byFirstKey(edited), byFirstKey(filled), byFirstKey(own)];
  const textsOf = (variants: Variant[] = []): string => `${variants.map(fingerprint).sort()}`;
  const kept = [...now].filter(
    ([key, variants]) =>
      (key !== undefined && inFile.has(key)) || textsOf(variants) !== textsOf(before.get(key)),
  );
  const variants = kept.flatMap(([, variants]) => variants);
  const partial = kept.every(([key]) => key !== undefined) || undefined;
  const standIns = (partial ? (kept[0]?.[1] ?? []) : []).map(
    ({ matches, pattern }): Variant => ({
      matches: matches.map((match, column) =>
        column === 0 ? { type: "catchall-match", key: match.key } : match,
      ),
      pattern,
    }),
  );
  if (variants.length === 0) return own;
  const message = withoutBorrowedSelectors(
    { ...edited, variants: [...variants, ...standIns] },
    own.selectors,
  );
  return { ...message, declarations: usedDeclarations(message), partial };
}

function complete(id: string, stored: LocalizedMessage): Message {
  return fromInlang({ id, declarations: stored.declarations, messages: [stored] }).messages[0] as Message;
}
