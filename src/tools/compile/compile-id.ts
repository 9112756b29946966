/** Compiles one id to its piece of each module. A piece depends on no other id, but for those that the id refers to. */
import type { BundleDefaults, LocalizedMessage, Message } from "../../ast/nodes.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import type { BundleProblem } from "../../meaning/references/bundles.ts";
import type { Stored } from "../../project/document.ts";
import { hasMessage, isEdited } from "../../project/entry.ts";
import { showsEmpty } from "../../project/items.ts";
import type { KnownFunctions } from "../../registry/signatures.ts";
import { argumentsType, tagsType } from "./argument-types.ts";
import { createCarrier } from "./bundles/carrying.ts";
import { anyBundleCode, bundleCode, type CompiledBundle } from "./bundles/index-module.ts";
import { type Content, contentOf, wholeBundleContent } from "./bundles/message-code.ts";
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
  const carryingCodeOf = createCarrier(compilation);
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

  /** @param own The builders and the helpers know only the catalog's defaults, so such an id gets whole bundles, and `format`. */
  function compileTrees(id: string, own?: BundleDefaults): CompiledId {
    const { written, inlined, valid, problems, isInexact, messageIn } = compilation.resolve(id) as Resolved;
    const { messages } = inlined;
    const contents = new Map<LocalizedMessage, Content>();
    const contentFor = (message: LocalizedMessage): Content =>
      getOrCreate(contents, message, () => (own ? wholeBundleContent(id, own, message) : contentOf(message)));
    const compileBody = (): FunctionBody =>
      isInexact ? compileReferring(id) : compileFunction(inlined, valid, locales, own !== undefined);
    return {
      id,
      problems,
      comment: docComment(messages[0] as Message, written.description),
      argumentsType: argumentsType(messages, written.messages[0], known),
      tagsType: tagsType(messages[0]),
      bundle:
        isInexact && !problems.some(({ kind }) => kind === "limit")
          ? carryingCodeOf(id)
          : anyBundleCode(inlined, own !== undefined, contentFor),
      contents: locales.map((locale) => contentFor(messageIn(locale))),
      body: hasFunctions ? compileBody() : undefined,
    };
  }

  return (id) => {
    const own = compilation.ownDefaultsOf(id);
    return own ? compileTrees(id, own) : (compileWithoutTrees(id) ?? compileTrees(id));
  };
}
