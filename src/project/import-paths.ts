/** Which of a catalog's files an import names. */
import { plainSpelling } from "./disk/names.ts";

/** Without what an import may leave out. */
const moduleAt = (path: string): string => plainSpelling(path).replace(/(\/index)?(\.[cm]?[jt]s)?\/$/, "");

/** An alias such as `@/` may lead anywhere, so there the rest of the path has to fit. */
export function createImportFinder(
  paths: string[],
): (specifier: string, importer: string) => string | undefined {
  const byModule = new Map(paths.map((path) => [moduleAt(path), path]));
  return (specifier, importer) => {
    if (specifier.startsWith(".")) {
      const module = moduleAt(`${importer}/../${specifier}`);
      return byModule.get(module) ?? byModule.get(`${module}.json`);
    }
    const ending = /^(?:[@~#$]\w*|~~|@@|src)(\/.+?)(\/index)?(\.[cm]?[jt]s)?$/.exec(specifier)?.[1];
    return ending && [...byModule].find(([module]) => module.endsWith(ending))?.[1];
  };
}
