/**
 * The modules that export bundles: `index.js`, `locales.js` and `locales/`. They import no package. Their values are
 * plain AST JSON, which a few small functions build from short source as a module loads.
 */
import { exportNames } from "../../../project/export-names.ts";
import { HEADER } from "../../../project/generated.ts";
import type { CompiledId } from "../compile-id.ts";
import type { Frame } from "../frame.ts";
import { type Loadable, loadersModule, localesModule, localesTypes } from "../locales-module.ts";
import { indexModule, indexTypes } from "./index-module.ts";
import type { Content } from "./message-code.ts";
import { createMessagesModules } from "./messages-module.ts";
import { joiningModule, neededParts, splitByNamespace } from "./namespaces.ts";

const MESSAGES_TYPES = `${HEADER}import type { Messages } from "../locales.js";

declare const messages: Messages;
export default messages;
`;

/** Gives the code of each module, by path. */
export function createBundleModules(frame: Frame): (compiled: CompiledId[]) => Map<string, string> {
  const { locales, ids, defaults } = frame;
  const names = exportNames(ids);
  const split = splitByNamespace(frame);
  const parts = (split?.parts ?? [{ fileName: undefined, ids }]).map(({ fileName, ids }) => ({
    ending: fileName === undefined ? ".js" : `/${fileName}.js`,
    ids,
    moduleIn: createMessagesModules(ids, defaults),
  }));
  const joiners = split ? locales.map((locale) => joiningModule(split, locale)) : [];
  const types = localesTypes(frame, names);

  return (compiled) => {
    const files = new Map([
      ["index.js", indexModule(compiled, names, defaults)],
      ["index.d.ts", indexTypes(compiled, names)],
    ]);
    const byId = new Map(compiled.map(({ id, contents }) => [id, contents]));
    const contentsByPart = parts.map((part) => part.ids.map((id) => byId.get(id) as Content[]));
    locales.forEach((locale, index) => {
      parts.forEach(({ ending, moduleIn }, place) => {
        const contents = contentsByPart[place]?.map((inLocales) => inLocales[index] as Content) ?? [];
        files.set(`locales/${locale}${ending}`, moduleIn(locale, contents));
      });
      if (split) files.set(`locales/${locale}.js`, joiners[index] as string);
      files.set(`locales/${locale}.d.ts`, MESSAGES_TYPES);
    });
    const loadable: Loadable = { ...frame, parts: split ? neededParts(split, locales, byId) : new Map() };
    files.set("load-messages.js", loadersModule(loadable));
    files.set("locales.js", localesModule(frame));
    return files.set("locales.d.ts", types);
  };
}
