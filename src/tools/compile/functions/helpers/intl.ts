import { type Settings, tryIntl } from "../../../../registry/shared-intl.ts";
import type { Rules } from "./types.ts";

/** For settings that this host takes. */
export const numberFormat = (locale: string, settings?: Settings): Intl.NumberFormat =>
  tryIntl("NumberFormat", locale, settings as Settings) as Intl.NumberFormat;

/** Makes something once for each set of rules. */
export function oncePerRules<Result>(create: (rules: Rules) => Result): (rules: Rules) => Result {
  const results = new WeakMap<Rules, Result>();
  return (rules) => results.get(rules) ?? (results.set(rules, create(rules)).get(rules) as Result);
}
