/** The syntax that a save writes where the caller names none. */

import type { SyntaxOptions } from "../../ast/syntax.ts";
import { FileFault } from "../../files/fault.ts";
import { formatOf } from "../../files/formats.ts";
import type { FileFormat } from "../../files/types.ts";
import { libraryNamed } from "../../libraries/by-name.ts";
import { defaultSyntaxName, loadSyntax, syntaxNameOf } from "../defaults.ts";
import type { CatalogFile } from "../file.ts";
import type { Origin } from "../origin.ts";
import { noChanges } from "./changes.ts";

/**
 * It is the one that was read, unless the file format changes and the new files would then be misread.
 *
 * @param files Those at the destination.
 */
export async function chooseSyntax(
  origin: Origin | undefined,
  format: FileFormat,
  files: readonly CatalogFile[],
): Promise<SyntaxOptions> {
  if (origin?.files.some((file) => file.format === format))
    return origin.syntaxByFormat?.get(format) ?? origin.syntax;
  const usual = defaultSyntaxName(format, files);
  if (!origin) return loadSyntax(usual);

  const read = syntaxNameOf(origin.syntax);
  if (usual !== undefined) {
    const staysReadable =
      read === usual || (!files.some((file) => file.format === format) && declares(format, read));
    return staysReadable ? origin.syntax : loadSyntax(usual);
  }
  const library = libraryNamed(read);
  // An `.mf2` file would turn a list of variants into separate messages.
  const losesVariants = library?.hasVariantLists && format === (await formatOf(".mf2").load());
  return origin.hasDefaultSyntax || library?.needsItsFormat || losesVariants ? {} : origin.syntax;
}

/** Whether a new file would name this syntax as its own, as a PO header can name Lingui. */
function declares(format: FileFormat, syntaxName: string | undefined): boolean {
  try {
    const context = { locale: "en", sourceLocale: "en", side: "source", syntaxName } as const;
    return format.defaultSyntax?.(format.edit("", noChanges(), context)) === syntaxName;
  } catch (error) {
    if (error instanceof FileFault) return false;
    throw error;
  }
}
