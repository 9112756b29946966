import type { Dialect } from "../parts.ts";
import { angular } from "./angular.ts";
import { inline } from "./inline.ts";
import { native } from "./native.ts";

export function dialectOf(syntaxName: string | undefined): Dialect {
  if (syntaxName === "angular") return angular;
  return syntaxName === "xliff" ? inline : native;
}
