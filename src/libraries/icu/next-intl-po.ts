/** next-intl's two layouts of PO files. Both hold ICU, and join the parts of an id with dots. */
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import type { PoDialect, PoFields, PoFile, PoRules } from "../po-dialect.ts";

const GENERATORS = ["next-intl", "@eloqnt/format-po"];
/** PO has escapes for these, which next-intl does not decode. */
const UNREAD_CONTROLS = ["\x07", "\b", "\f", "\v"];

/** The `msgctxt` is the namespace and the `msgid` the key. Only the source locale's file has the source text. */
export const nextIntlKeyAsMsgid: PoDialect = {
  syntaxNames: ["icu"],
  isSigned: (setting) => setting("X-Crowdin-SourceKey") === "msgstr",
  signature: ["X-Generator: next-intl", "X-Crowdin-SourceKey: msgstr"],
  holdsSource: false,
  needsSingleLines: true,
  rulesFor(file): PoRules {
    const idOf = ({ msgctxt, msgid }: PoFields): string => (msgctxt ? `${msgctxt}.${msgid}` : msgid);
    const explainId = createIdJudge(file, idOf);
    return {
      idOf,
      textOf: ({ msgstr: [text = ""] }) => text,
      withText: (entry, text, onError) => ({ ...entry, msgstr: [readable(text, onError)] }),
      create(id) {
        const dot = id.lastIndexOf(".");
        const msgctxt = dot < 0 ? undefined : id.slice(0, dot);
        return explainId(id) ?? { msgctxt, msgid: id.slice(dot + 1), msgstr: [""], notes: [] };
      },
    };
  },
};

/** The `msgctxt` is the whole id and the `msgid` the source text. An id that equals that text needs no `msgctxt`. */
export const nextIntlKeyAsMsgctxt: PoDialect = {
  syntaxNames: ["icu"],
  // Before the layout was built in, next-intl's manual gave a codec for it, which sets only the generator.
  isSigned: (setting) =>
    setting("X-Message-Key") === "msgctxt" || GENERATORS.includes(setting("X-Generator") ?? ""),
  signature: ["X-Generator: next-intl", "X-Message-Key: msgctxt"],
  holdsSource: true,
  needsSingleLines: true,
  rulesFor(file): PoRules {
    const { side } = file;
    const idOf = ({ msgctxt, msgid }: PoFields): string => msgctxt ?? msgid;
    const explainId = createIdJudge(file, idOf);
    return {
      idOf,
      textOf({ msgid, msgstr: [text = ""] }) {
        if (side === "embedded-source") return msgid;
        return side === "source" ? text || msgid : text;
      },
      withText(entry, given, onError) {
        const text = readable(given, onError);
        if (side === "translation") return { ...entry, msgstr: [text] };
        if (text === "")
          onError(new MessageError("unrepresentable", "next-intl takes an empty msgid for the header."));
        return { ...entry, msgctxt: idOf(entry), msgid: text, ...(side === "source" && { msgstr: [text] }) };
      },
      create: (id) => explainId(id) ?? { msgctxt: id, msgid: id, msgstr: [""], notes: [] },
    };
  },
};

function readable(text: string, onError: ErrorHandler): string {
  if (UNREAD_CONTROLS.some((char) => text.includes(char))) {
    const sentence = "next-intl cannot read the characters U+0007, U+0008, U+000B and U+000C from a PO file.";
    onError(new MessageError("unrepresentable", sentence));
  }
  return text;
}

const namespacesOf = (id: string): string[] =>
  Array.from(id.matchAll(/\./g), ({ index }) => id.slice(0, index));

/** next-intl nests its messages, so an id that is also a namespace would overwrite others. */
function createIdJudge({ entries }: PoFile, idOf: PoRules["idOf"]): (id: string) => string | undefined {
  const ids = new Set<string>();
  const namespaces = new Set<string>();
  const add = (id: string): undefined => {
    ids.add(id);
    for (const namespace of namespacesOf(id)) namespaces.add(namespace);
  };
  return (id) => {
    if (ids.size === 0) entries.map(idOf).forEach(add);
    if (id.split(".").includes("")) return "next-intl has no empty key or namespace.";
    const isBoth = namespaces.has(id) || namespacesOf(id).some((namespace) => ids.has(namespace));
    return isBoth ? "In next-intl, a message cannot be the namespace of another." : add(id);
  };
}
