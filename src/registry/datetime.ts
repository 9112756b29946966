/** The date and time functions. They differ only in the fields that they show. */
import { DATE, DATETIME, type FieldChooser, TIME } from "./date-fields.ts";
import { requireDay, toDateOperand } from "./date-operand.ts";
import { directionOf } from "./locale.ts";
import { OVERRIDE_OPTIONS } from "./option-names.ts";
import { badOperand, badOption, pickOptions, type StringOptions } from "./options.ts";
import { oncePerExpression } from "./setup.ts";
import { dateParts, getIntl, joinParts, type Settings, tryIntl } from "./shared-intl.ts";
import { anchor, isTimeZone, offsetName, parseOffset } from "./time-zone.ts";
import type { FunctionContext, FunctionOptions, MessageFunction, ValuePart } from "./types.ts";

interface DateFormat {
  format(instant: number): string;
  formatToParts(instant: number): ValuePart[];
}

/** Whether options set a time zone, or show its name. `timeZoneName` and `timeStyle` are those of `:intl:datetime`. */
export const involvesZone = (options: FunctionOptions): boolean =>
  ["timeZone", "timeZoneStyle", "timeZoneName"].some((name) => name in options) ||
  options.timeStyle === "long" ||
  options.timeStyle === "full";

/** `:date` */
export const date = dateFunction(DATE);

/** `:time` */
export const time = dateFunction(TIME);

/** `:datetime` */
export const datetime = dateFunction(DATETIME);

export function dateFunction(choosers: FieldChooser[]): MessageFunction {
  const setUp = oncePerExpression((options, context, inherited, timeZone) => {
    const overrides = { ...readOverrides(inherited, context), ...readOverrides(options, context) };
    const settings: Settings = { calendar: overrides.calendar };
    for (const choose of choosers) Object.assign(settings, choose(options, context));
    settings.timeZone = timeZone;
    setHourCycle(settings, overrides.hour12);
    return { overrides, dir: directionOf(context.locale), formatter: getDateFormat(settings, context) };
  });

  return (operand, options, context) => {
    const date = toDateOperand(operand);
    const { time, zone } = date;
    const timeZone = chooseTimeZone(zone, options, context);
    const { overrides, dir, formatter } = setUp(options, context, context.operand?.options, timeZone);
    requireDay(date, formatter);
    const instant = zone ? time : anchor(time, timeZone);
    return {
      type: "datetime",
      // A floating time that is given a zone stays in it, for later functions too.
      value: !zone && overrides.timeZone ? instant : operand,
      options: overrides,
      dir,
      format: () => formatter.format(instant),
      formatToParts: () => formatter.formatToParts(instant),
    };
  };
}

/** A bad one is reported and left out, so that the operand's or the call's own applies. */
function readOverrides(options: FunctionOptions | undefined, context: FunctionContext): StringOptions {
  const overrides: StringOptions = {};
  for (const [name, value] of Object.entries(pickOptions(options, OVERRIDE_OPTIONS))) {
    if (isOverride(name, value)) overrides[name] = value;
    else context.onError(badOption(name, value));
  }
  return overrides;
}

function isOverride(name: string, value: string | undefined): boolean {
  if (name === "timeZone") return isZoneOption(value);
  if (name === "hour12") return value === "true" || value === "false";
  return tryIntl("DateTimeFormat", "en", { calendar: value }) !== undefined;
}

const isZoneOption = (value: unknown): value is string => value === "input" || isTimeZone(value);

/** The zone in which to show an operand. Gives nothing for the host's. */
function chooseTimeZone(
  operandZone: string | undefined,
  options: FunctionOptions,
  context: FunctionContext,
): string | undefined {
  const option = [options.timeZone, context.operand?.options?.timeZone].find(isZoneOption);
  if (option === "input") {
    if (!operandZone) context.onError(badOperand("a time zone"));
    return operandZone ?? context.timeZone;
  }
  // A floating time shows the same in every zone, so it needs one only where a zone is set or named.
  const needsZone = operandZone || option || involvesZone(options);
  return needsZone ? (option ?? context.timeZone) : "UTC";
}

/** `Intl`'s own `hour12` gives 24:00 and 0:00 PM in some engines, so `hourCycle` takes its place. */
function setHourCycle(settings: Settings, hour12: string | undefined): void {
  settings.hour12 = undefined;
  if (hour12 === "true") settings.hourCycle = "h12";
  else if (hour12 === "false") settings.hourCycle = "h23";
}

function getDateFormat(settings: Settings, context: FunctionContext): DateFormat {
  const timeZone = `${settings.timeZone}`;
  const offset = parseOffset(timeZone);
  if (offset === undefined) {
    const intl = getIntl("DateTimeFormat", context.locale, settings, context);
    return { formatToParts: (instant) => dateParts(intl, instant), format: intl.format };
  }

  // A time at an offset is shifted and shown in UTC, under the offset's name.
  const intl = getIntl("DateTimeFormat", context.locale, { ...settings, timeZone: "UTC" }, context);
  const isLong = settings.timeStyle === "full" || `${settings.timeZoneName}`.startsWith("long");
  const name = offsetName(timeZone, context.locale, isLong);
  const formatToParts = (instant: number): ValuePart[] =>
    dateParts(intl, instant + offset).map((part) =>
      part.type === "timeZoneName" ? { ...part, value: name } : part,
    );
  return { formatToParts, format: (instant) => joinParts(formatToParts(instant)) };
}
