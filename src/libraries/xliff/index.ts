import type { Syntax } from "../../ast/syntax.ts";
import { mf2 } from "../mf2/index.ts";

/**
 * The default of XLIFF files. Their reader hands over text and inline elements as MF2, so only the name differs. It
 * tells that reader that a unit's own text is in no syntax.
 */
export const xliff: Syntax = { ...mf2, name: "xliff" };
