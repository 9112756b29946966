/** Compiles one id to its piece of each module. A piece depends on no other id, but for those that the id refers to. */
import type { LocalizedMessage, Message } from "../../ast/nodes.ts";
import type { BundleProblem } from "../../meaning/references/bundles.ts";
import { hasMessage, plainTextOf } from "../../project/entry.ts";
import { argumentsType, literal } from "./argument-types.ts";
import { bundleCode, type CompiledBundle } from "./bundles/index-module.ts";
import { type Content, contentOf, isBuildable, plainContentOf } from "./bundles/message-code.ts";
import { keepsOrder } from "./bundles/object-code.ts";
import type { Compilation, Resolved } from "./compilation.ts";
import { docComment } from "./doc-comment.ts";
import { compileFunction, type FunctionBody, functionBodyOf } from "./functions/function.ts";
import { createReferringCompiler } from "./functions/referring.ts";

export interface CompiledId extends CompiledBundle {
  id: string;
  problems: BundleProblem[];
  /** For the module of each locale, in the catalog's order. */
  contents: Content[];
  /** Absent where no functions are asked for. */
  body: FunctionBody | undefined;
}

export function createIdCompiler(
  compilation: Compilation,
  hasFunctions: boolean,
): (id: string) => CompiledId {
  const { catalog, choose } = compilation;
  const { locales } = catalog;
  const compileReferring = createReferringCompiler(compilation);
  const entriesByLocale = locales.map((locale) => ({ locale, entries: catalog.entriesIn(locale) }));
  const fitsObject = keepsOrder(locales);

  /** By locale. Gives nothing unless each of the id's messages is plain text, which needs no tree. */
  function plainContentsOf(id: string): Map<string, Content> | undefined {
    if (!fitsObject || catalog.origin?.excerpts().has(id)) return undefined;
    const contents = new Map<string, Content>();
    for (const { locale, entries } of entriesByLocale) {
      const entry = entries.get(id);
      if (!entry || !hasMessage(entry)) continue;
      const content = plainContentOf(plainTextOf(entry), locale);
      if (!content) return undefined;
      contents.set(locale, content);
    }
    return contents;
  }

  function compilePlain(id: string, byLocale: Map<string, Content>): CompiledId {
    const [first = ""] = byLocale.keys();
    const message = catalog.messageOf(id, first) as Message;
    const last = locales.findLastIndex((locale) => byLocale.has(locale));
    const entries = locales.slice(0, last + 1).map((locale) => byLocale.get(locale)?.code);
    return {
      id,
      problems: [],
      comment: docComment(message, catalog.notesOn(id).description),
      argumentsType: argumentsType([]),
      bundle: bundleCode(id, [...byLocale.values()]),
      contents: locales.map((locale) => choose(locale, byLocale) as Content),
      body: hasFunctions ? functionBodyOf(entries) : undefined,
    };
  }

  function compileTrees(id: string): CompiledId {
    const { written, inlined, valid, problems, messageIn } = compilation.resolve(id) as Resolved;
    const { messages } = inlined;
    const contents = new Map(messages.map((message) => [message, contentOf(message)]));
    const contentFor = (message: LocalizedMessage): Content => contents.get(message) ?? contentOf(message);
    const isBuilt = messages.every(isBuildable) && keepsOrder(messages.map(({ locale }) => locale));
    const refers = problems.some(({ kind }) => kind === "inexact" || kind === "variable");
    const compileBody = (): FunctionBody =>
      refers ? compileReferring(id) : compileFunction(inlined, valid, locales);
    return {
      id,
      problems,
      comment: docComment(messages[0] as Message, written.description),
      argumentsType: argumentsType(messages, written.messages[0]),
      bundle: isBuilt ? bundleCode(id, messages.map(contentFor)) : { code: literal(inlined), builders: [] },
      contents: locales.map((locale) => contentFor(messageIn(locale))),
      body: hasFunctions ? compileBody() : undefined,
    };
  }

  return (id) => {
    const plain = plainContentsOf(id);
    return plain ? compilePlain(id, plain) : compileTrees(id);
  };
}
