import { DATE_OPTIONS, DATE_VALUES, type DateChoice, dateSettings } from "./date-fields.ts";
import { anchor, parseOffset, toDateOperand } from "./date-operand.ts";
import { getLocaleInfo } from "./locale.ts";
import { joinParts } from "./number-value.ts";
import { badOperand, badOption, oncePerExpression, pick, rejectVariable, type Settings } from "./options.ts";
import { getIntl } from "./shared-intl.ts";
import type { FunctionContext, FunctionOptions, MessageFunction, ValuePart } from "./types.ts";

/** The options that variables may set, and that an operand hands on. */
export const OVERRIDE_OPTIONS = ["timeZone", "hour12", "calendar"];

/** Makes a date function from the way in which it chooses its fields. */
export function dateFunction(
  chooseFields: (options: FunctionOptions, context: FunctionContext) => Settings,
): MessageFunction {
  const setUp = oncePerExpression((options, context, inherited) => {
    const overrides = { ...pick(inherited, OVERRIDE_OPTIONS), ...pick(options, OVERRIDE_OPTIONS) };
    const { timeZone, hour12, calendar } = overrides;
    const settings: Settings = { ...chooseFields(options, context), calendar };
    // `Intl`'s own hour12 option gives 24:00 and 0:00 PM in some engines.
    if (hour12 === "true" || hour12 === "false") settings.hourCycle = hour12 === "true" ? "h12" : "h23";
    else if (hour12 !== undefined) context.onError(badOption("hour12", hour12));
    const last: { zone?: string; intl?: Intl.DateTimeFormat } = {};
    return {
      overrides,
      settings,
      timeZone: timeZone as string | undefined,
      last,
      dir: getLocaleInfo(context.locale)?.dir,
    };
  });

  return (operand, options, context) => {
    let { time, zone: ownZone } = toDateOperand(operand);
    const { overrides, settings, timeZone, last, dir } = setUp(options, context, context.operand?.options);
    if (timeZone === "input" && !ownZone) context.onError(badOperand("a time with an offset"));
    let zone = (timeZone === "input" ? ownZone : timeZone) ?? context.timeZone;
    const offset = /^[+-]/.test(`${zone}`) ? parseOffset(zone) : undefined;

    let value = operand;
    if (!ownZone && (timeZone || settings.timeZoneName)) {
      time = offset === undefined ? anchor(time, zone) : time - offset;
      if (timeZone) value = new Date(time);
    } else if (!ownZone) zone = "UTC";
    // Node 20 knows no offset as a time zone, so the time is shifted and shown in UTC.
    const shift = zone === "UTC" ? undefined : offset;
    time += shift ?? 0;

    let intl = last.zone === zone && last.intl;
    if (!intl) {
      let isClean = true;
      const onError: FunctionContext["onError"] = (error) => {
        isClean = false;
        context.onError(error);
      };
      const zoned = { ...settings, timeZone: shift === undefined ? zone : "UTC" };
      intl = getIntl("DateTimeFormat", context.locale, zoned, { ...context, onError });
      if (isClean) Object.assign(last, { zone, intl });
    }
    const formatter = intl;
    const renamesZone = shift !== undefined && settings.timeZoneName;
    const formatToParts = (): ValuePart[] =>
      formatter.formatToParts(time).map((part) => {
        if (!renamesZone || part.type !== "timeZoneName") return part;
        const name = settings.timeZoneName === "long" ? zone : zone?.replace(/\b0(?=\d:)|:00/g, "");
        return { ...part, value: `GMT${name}` };
      });
    return {
      type: "datetime",
      value,
      options: overrides,
      dir,
      format: () => (renamesZone ? joinParts(formatToParts()) : formatter.format(time)),
      formatToParts,
    };
  };
}

function standardFunction(names: DateChoice): MessageFunction {
  return dateFunction((options, context) => {
    const choice: DateChoice = {};
    for (const [role, name] of Object.entries(names) as [keyof DateChoice, string][]) {
      const values: unknown[] = DATE_VALUES[role];
      const value = rejectVariable(name, context) ? undefined : options[name];
      if (value !== undefined && !values.includes(value)) context.onError(badOption(name, value));
      choice[role] = (values.includes(value) ? value : values[0]) as string | undefined;
    }
    return dateSettings(choice);
  });
}

/** `:date` */
export const date = standardFunction(DATE_OPTIONS.date);

/** `:time` */
export const time = standardFunction(DATE_OPTIONS.time);

/** `:datetime` */
export const datetime = standardFunction(DATE_OPTIONS.datetime);
