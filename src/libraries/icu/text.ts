/**
 * Writes text with the fewest apostrophes. One starts a quotation only before a special character, and two
 * always stand for one.
 *
 * @param isLast Whether the message ends with this text.
 * @param hasTags Whether the parser looks for tags.
 */
export function writeText(text: string, inPlural: boolean, isLast: boolean, hasTags = true): string {
  return text.replace(/[{}<>#']+/g, (run, offset: number) => {
    const after = text.slice(offset + run.length, offset + run.length + 64);
    let special = run.search(inPlural ? /[{}#]/ : /[{}]/);
    // FormatJS reads a self-closing tag as text.
    const opensTag =
      hasTags &&
      run.endsWith("<") &&
      /^[a-z/]/i.test(after) &&
      (run.length > 1 || !/^[a-z]\w*\/>/i.test(after));
    if (special < 0 && opensTag) special = run.length - 1;
    if (special >= 0)
      return `${run.slice(0, special).replaceAll("'", "''")}'${run.slice(special).replaceAll("'", "''")}'`;
    // Given no arguments, some versions of react-intl and next-intl show a string without parsing it.
    return run.replace(/'+/g, (found, index: number) => {
      const next = run[index + found.length] ?? after[0] ?? (isLast ? "" : "{");
      return found.length === 1 && !/[{<>]/.test(next) ? found : found + found;
    });
  });
}
