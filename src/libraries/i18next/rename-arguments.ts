/** i18next selects on `count` and `context`. Other arguments get those names, in all locales and in references. */
import type { MessageError } from "../../ast/errors.ts";
import type { MessageBundle } from "../../ast/nodes.ts";
import type { Library } from "../../meaning/references/find.ts";
import { renameInLibrary } from "../../meaning/rename-arguments.ts";
import { renameSelectors } from "./selectors.ts";

export function renameArguments(
  library: Library,
  contexts: readonly string[],
  onError: (error: MessageError, id: string) => void,
): MessageBundle[] {
  return renameInLibrary(library, onError, (bundle, context) => renameSelectors(bundle, contexts, context));
}
