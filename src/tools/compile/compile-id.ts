/** Compiles one id to its piece of each module. A piece depends on no other id, but for those that the id refers to. */
import type { BundleDefaults, LocalizedMessage, Message } from "../../ast/nodes.ts";
import type { BundleProblem } from "../../meaning/references/bundles.ts";
import type { Stored } from "../../project/document.ts";
import { hasMessage, isEdited } from "../../project/entry.ts";
import { showsEmpty } from "../../project/items.ts";
import type { KnownFunctions } from "../../registry/signatures.ts";
import { argumentsType, literal, tagsType } from "./argument-types.ts";
import { carryingBundleCode } from "./bundles/carrying.ts";
import { bundleCode, type CompiledBundle } from "./bundles/index-module.ts";
import { type Content, contentOf, isBuildable, wholeBundleContent } from "./bundles/message-code.ts";
import { keepsOrder } from "./bundles/object-code.ts";
import type { Compilation, Resolved } from "./compilation.ts";
import { docComment } from "./doc-comment.ts";
import { compileFunction, type FunctionBody } from "./functions/function.ts";
import { createReferringCompiler } from "./functions/referring.ts";
import { compileSimple } from "./simple.ts";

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
  known: KnownFunctions,
): (id: string) => CompiledId {
  const { catalog, choose } = compilation;
  const { locales } = catalog;
  const compileReferring = createReferringCompiler(compilation);
  const entriesByLocale = locales.map((locale) => catalog.entriesIn(locale));
  const fitsObject = keepsOrder(locales);

  function compileWithoutTrees(id: string): CompiledId | undefined {
    if (!fitsObject || catalog.origin?.excerpts().has(id)) return undefined;
    const stored: Stored[] = [];
    for (const entries of entriesByLocale) {
      const entry = entries.get(id);
      if (entry && (isEdited(entry) || showsEmpty(entry.item, entry.document))) return undefined;
      if (entry && hasMessage(entry)) stored.push(entry);
    }
    const simple = compileSimple(stored);
    return (
      simple && {
        id,
        problems: [],
        comment: docComment(simple.first, catalog.notesOn(id).description),
        argumentsType: argumentsType([simple.first], simple.first, known),
        tagsType: tagsType(simple.first),
        bundle: bundleCode(id, [...simple.contents.values()]),
        contents: locales.map((locale) => choose(locale, simple.contents) as Content),
        body: hasFunctions ? simple.body(locales) : undefined,
      }
    );
  }

  function compileTrees(id: string, needsFormat = false): CompiledId {
    const { written, inlined, valid, problems, messageIn } = compilation.resolve(id) as Resolved;
    const { messages } = inlined;
    const contents = new Map(messages.map((message) => [message, contentOf(message)]));
    const contentFor = (message: LocalizedMessage): Content => contents.get(message) ?? contentOf(message);
    const isBuilt = messages.every(isBuildable) && keepsOrder(messages.map(({ locale }) => locale));
    const refers = problems.some(({ kind }) => kind === "inexact" || kind === "variable");
    const compileBody = (): FunctionBody =>
      refers ? compileReferring(id) : compileFunction(inlined, valid, locales, needsFormat);
    return {
      id,
      problems,
      comment: docComment(messages[0] as Message, written.description),
      argumentsType: argumentsType(messages, written.messages[0], known),
      tagsType: tagsType(messages[0]),
      bundle: isBuilt ? bundleCode(id, messages.map(contentFor)) : { code: literal(inlined), builders: [] },
      contents: locales.map((locale) => contentFor(messageIn(locale))),
      body: hasFunctions ? compileBody() : undefined,
    };
  }

  /** The builders and the helpers know only the catalog's defaults, so this id gets whole bundles, and `format`. */
  function compileApart(id: string, defaults: BundleDefaults): CompiledId {
    const { inlined, messageIn } = compilation.resolve(id) as Resolved;
    return {
      ...compileTrees(id, true),
      bundle: { code: literal(inlined), builders: [] },
      contents: locales.map((locale) => wholeBundleContent(id, defaults, messageIn(locale))),
    };
  }

  return (id) => {
    const own = compilation.ownDefaultsOf(id);
    const compiled = own ? compileApart(id, own) : (compileWithoutTrees(id) ?? compileTrees(id));
    const bundle = compiled.problems.length > 0 && carryingBundleCode(id, compiled.problems, compilation);
    return bundle ? { ...compiled, bundle } : compiled;
  };
}
