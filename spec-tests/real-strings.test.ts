import { createMessageBundle, format, parsePattern, serializePattern } from "mf2kit";
import { expect, it } from "vitest";
import { describeWithData, PROJECTS, stringsOf } from "./support/public-data.ts";

describeWithData("MF2_CATALOGS", "real strings under plain delimiters", (root) => {
  it.each(Object.entries(PROJECTS))("%s comes back byte for byte, and formats", (project, { delimiters }) => {
    const options = { variableReferencePattern: delimiters };
    for (const { locale, id, source } of stringsOf(root, project)) {
      const pattern = parsePattern(source, options);
      expect(serializePattern(pattern, { ...options, original: source })).toBe(source);
      expect(parsePattern(serializePattern(pattern, options), options)).toEqual(pattern);
      const output = format(createMessageBundle({ id, messages: { [locale]: source }, ...options }), locale);
      for (const node of pattern) if (node.type === "text") expect(output).toContain(node.value);
    }
  });
});
