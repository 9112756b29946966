/** A reference that the destination's syntax cannot write is replaced by the message that it shows. */
import { MessageError } from "../../ast/errors.ts";
import { fingerprint } from "../../ast/fingerprint.ts";
import type { LocalizedMessage, Message, MessageBundle } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import type { Reference } from "../../ast/references.ts";
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { isArgument } from "../../meaning/references/arguments.ts";
import { type BundleProblem, inlineBundles } from "../../meaning/references/bundles.ts";
import { referencesOf } from "../../meaning/references/find.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { isUnchanged } from "./edits.ts";
import type { Report, Save } from "./types.ts";

/** @param onAdded Told of each message that a locale gains. */
export function withWritableReferences(
  save: Save,
  report: Report,
  onAdded: (id: string, locale: string) => void,
): MessageBundle[] {
  const { catalog, locales, reading } = save;
  const canWrite = createWritabilityTest(reading.syntax);
  const isAsRead = (id: string, message: LocalizedMessage): boolean =>
    !save.changesSyntax &&
    isUnchanged(message, save.origin?.open(canonicalLocale(message.locale)).stored.get(id));
  const isWritable = (message: Message): boolean =>
    referencesOf(message).every((reference) => canWrite(reference, false)) &&
    referencesOf({ ...message, variants: [] }).every((reference) => canWrite(reference, true));

  const { syntax } = reading.syntax;
  const keepsCounts =
    syntax?.counts === "typed" || save.pattern.entries.every((entry) => save.formatOf(entry).setDefaults);
  const dropsCounts = !keepsCounts && catalog.bundles.some(({ counts }) => counts === "typed");
  const mayPassCount = (message: Message): boolean =>
    dropsCounts && referencesOf(message).some(({ annotation }) => annotation.options.some(isArgument));

  return inlineBundles(catalog.bundles, {
    sourceLocale: reading.sourceLocale,
    locales,
    isExport: true,
    bareNumbers: syntax?.bareNumbers,
    dropsCounts,
    keeps: canWrite,
    skips: (id, message) => (isWritable(message) && !mayPassCount(message)) || isAsRead(id, message),
    onAdded,
    onProblem(problem) {
      const error = toError(problem);
      if (error) report({ error, id: problem.id, locale: problem.locale });
    },
  });
}

/** A reference that stays is reported by the syntax that has to write it. */
function toError({ kind, message }: BundleProblem): MessageError | undefined {
  if (kind === "variable") return undefined;
  if (kind === "unknown") return new MessageError("missing-message", message);
  return new MessageError(
    kind === "circular" || kind === "limit" ? "limit-exceeded" : "unrepresentable",
    message,
  );
}

/** A syntax that does not say which references it can write is given each one, to see whether it objects. */
function createWritabilityTest(
  options: SyntaxOptions,
): (reference: Reference, isSelector: boolean) => boolean {
  const known = new Map<string, boolean>();
  const tryWriting = (reference: Reference, isSelector: boolean): boolean => {
    let isWritable = true;
    const onError = (): void => {
      isWritable = false;
    };
    serializeMessage(isSelector ? selectingOn(reference) : patternMessage([reference]), {
      ...options,
      onError,
    });
    return isWritable;
  };
  return (reference, isSelector) => {
    if (options.syntax?.canWriteReference) return options.syntax.canWriteReference(reference, isSelector);
    const key = `${isSelector} ${fingerprint(reference)}`;
    if (!known.has(key)) known.set(key, tryWriting(reference, isSelector));
    return known.get(key) === true;
  };
}

function selectingOn(value: Reference): Message {
  const name = "_reference";
  return {
    declarations: [{ type: "local-variable", name, value }],
    selectors: [{ type: "variable-reference", name }],
    variants: [
      {
        matches: [{ type: "literal-match", key: name, value: "a" }],
        pattern: [{ type: "text", value: "a" }],
      },
      { matches: [{ type: "catchall-match", key: name }], pattern: [{ type: "text", value: "b" }] },
    ],
  };
}
