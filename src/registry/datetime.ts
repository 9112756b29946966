import { DATE, DATETIME, type FieldChooser, TIME } from "./date-fields.ts";
import { anchor, parseOffset, toDateOperand } from "./date-operand.ts";
import { directionOf } from "./locale.ts";
import { joinParts } from "./number-value.ts";
import { badOperand, badOption, oncePerExpression, pick, type Settings } from "./options.ts";
import { getIntl } from "./shared-intl.ts";
import type { MessageFunction, ValuePart } from "./types.ts";

/** The override options: those that variables may set, and that an operand hands on. */
const OVERRIDES = /^(timeZone|hour12|calendar)$/;

export function dateFunction(choosers: FieldChooser[]): MessageFunction {
  const setUp = oncePerExpression((options, context, inherited, zone) => {
    const overrides = pick({ ...inherited, ...options }, OVERRIDES);
    const { hour12, calendar } = overrides;
    // Node 20 knows no offset as a time zone, so such a time is shifted and shown in UTC.
    const shift = /^[+-]/.test(`${zone}`) ? parseOffset(zone) : NaN;
    const isOffset = !Number.isNaN(shift);
    const settings: Settings = { calendar };
    for (const choose of choosers) Object.assign(settings, choose(options, context));
    settings.timeZone = isOffset ? "UTC" : zone;
    // `Intl`'s own hour12 option gives 24:00 and 0:00 PM in some engines.
    settings.hour12 = undefined;
    if (hour12 === "true" || hour12 === "false") settings.hourCycle = hour12 === "true" ? "h12" : "h23";
    else if (hour12) context.onError(badOption("hour12", hour12));
    const intl = getIntl("DateTimeFormat", context.locale, settings, context);
    const dir = directionOf(context.locale);
    const offsetName = `GMT${settings.timeZoneName !== "long" && isOffset ? zone?.replace(/\b0(?=\d:)|:00/g, "") : zone}`;

    return (time: number, isFloating: boolean, operand: unknown) => {
      const instant = isFloating && zone !== "UTC" ? (isOffset ? time - shift : anchor(time, zone)) : time;
      const shown = instant + (shift || 0);
      const formatToParts = (): ValuePart[] =>
        intl
          .formatToParts(shown)
          .map((part) => (isOffset && part.type === "timeZoneName" ? { ...part, value: offsetName } : part));
      return {
        type: "datetime",
        value: isFloating && overrides.timeZone ? instant : operand,
        options: overrides,
        dir,
        // V8 has a narrow space in the parts where its string has a plain one.
        format: () => (isOffset ? joinParts(formatToParts()).replace("\u202f", " ") : intl.format(shown)),
        formatToParts,
      };
    };
  });

  return (operand, options, context) => {
    const [time, ownZone] = toDateOperand(operand);
    const inherited = context.operand?.options;
    const timeZone = (options.timeZone ?? inherited?.timeZone) as string | undefined;
    if (timeZone === "input" && !ownZone) context.onError(badOperand("a time zone"));
    // A floating time shows the same in every zone, so it needs one only where a zone is set or named.
    const needsZone = ownZone || timeZone || /timeZone|timeStyle/.test(`${Object.keys(options)}`);
    const zone = needsZone ? ((timeZone === "input" ? ownZone : timeZone) ?? context.timeZone) : "UTC";
    return setUp(options, context, inherited, zone)(time, !ownZone, operand);
  };
}

/** `:date` */
export const date = dateFunction(DATE);

/** `:time` */
export const time = dateFunction(TIME);

/** `:datetime` */
export const datetime = dateFunction(DATETIME);
