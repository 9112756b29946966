import { requireDay, toDateOperand } from "../../../../registry/date-operand.ts";
import { acceptedSettings, type Settings, tryIntl } from "../../../../registry/shared-intl.ts";
import { parseOffset } from "../../../../registry/time-zone.ts";
import { type BuiltIn, bind } from "./function.ts";
import { oncePerRules } from "./intl.ts";
import type { BoundFunction, IntlValue, Rules } from "./types.ts";

// `compile` writes this above the helpers. See `withOptionsKnownLater`.
declare const MAY_HAVE_OPTIONS: boolean;

export interface DateStyle {
  /** The function's name and options, for a call that brings a registry. */
  name: string;
  options: Record<string, string>;
  /** Those of `Intl.DateTimeFormat`. They neither set a time zone nor show its name. */
  settings: Settings;
}

type DateResolver = (time: number) => IntlValue;

/** An offset, which not every engine knows as a zone, shifts the time. A bad zone leaves the host's. */
export function createDateResolver({ locale, dir }: Rules, settings: Settings, zone?: string): DateResolver {
  const offset = MAY_HAVE_OPTIONS ? parseOffset(zone) : undefined;
  const timeZone = offset === undefined ? zone : "UTC";
  const intl = (tryIntl("DateTimeFormat", locale, { ...settings, timeZone }) ??
    tryIntl("DateTimeFormat", locale, settings)) as Intl.DateTimeFormat;
  return (time) => {
    const value = time + (offset ?? 0);
    return { value, dir, intl, format: () => intl.format(value) };
  };
}

/** `:date`, `:time`, `:datetime` and `:intl:datetime` */
export function dateFunction({ name, options, settings }: DateStyle): BoundFunction {
  const lastOf = oncePerRules((): { zone?: string; resolve?: DateResolver } => ({}));
  const builtIn: BuiltIn = (operand, call) => {
    const date = toDateOperand(operand);
    // A floating time shows the same in every zone.
    const zone = date.zone ? call.options?.timeZone : "UTC";
    const last = lastOf(call.rules);
    if (!last.resolve || last.zone !== zone) {
      // This host may lack a setting that the one which compiled has.
      const accepted = acceptedSettings("DateTimeFormat", call.rules.locale, settings);
      last.resolve = createDateResolver(call.rules, accepted, zone);
    }
    last.zone = zone;
    const value = last.resolve(date.time);
    requireDay(date, value.intl);
    return value;
  };
  return bind(name, options, builtIn);
}
