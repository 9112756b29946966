import { list } from "../meaning/wording.ts";
import type { Finding } from "./rules.ts";

/** A category that has no form, and a number that is in it. */
export interface MissingCategory {
  category: string;
  example: number;
}

/** @param consequence A sentence on what the library does for those numbers, where it is not to show `other`. */
export function missingCategories(
  missing: MissingCategory[],
  subject: string,
  locale: string,
  consequence?: string,
): Finding {
  const categories = missing.map(({ category }) => category);
  const names = list(categories);
  const examples = missing.map(({ example }) => example).join(", ");
  const sentences = [
    `In ${locale}, ${subject} also needs ${names}, as for ${examples}.`,
    consequence ?? [],
    missing.length > 1 ? "Add them." : "Add it.",
  ];
  return {
    rule: "missing-plural-category",
    message: sentences.flat().join(" "),
    about: categories,
    remedy: { type: "forms", categories },
  };
}
