/** Finds the helper for an MF2 function with literal options, and does at build time what those options allow. */
import { DATE, DATETIME, type FieldChooser, TIME } from "../../../registry/date-fields.ts";
import { involvesZone } from "../../../registry/datetime.ts";
import { toNumberSettings } from "../../../registry/number-settings.ts";
import { optionNamesOf } from "../../../registry/option-names.ts";
import { omitOptions, pickOptions, type StringOptions, stringOptions } from "../../../registry/options.ts";
import { DEFAULT_REGISTRY } from "../../../registry/registry.ts";
import type { Settings } from "../../../registry/shared-intl.ts";
import type { FunctionContext } from "../../../registry/types.ts";
import { literal } from "../argument-types.ts";
import { objectCode, recordCode } from "./code.ts";

interface Binding {
  /** A helper's name, or the code that makes the function from one. */
  code: string;
  /** Whether its value can be a selector. */
  selects: boolean;
  /** Whether its value hands on no option, so that another function can start afresh from it. */
  isPlain: boolean;
}

const DATE_FIELDS: Record<string, FieldChooser[]> = {
  date: DATE,
  time: TIME,
  datetime: DATETIME,
  "intl:datetime": [(options) => stringOptions(options)],
};

const NUMBER_HELPERS: Record<string, string> = {
  number: "numberFunction",
  plural: "numberFunction",
  percent: "numberFunction",
  "intl:number": "numberFunction",
  integer: "integerFunction",
  offset: "offsetFunction",
  currency: "amountFunction",
  unit: "amountFunction",
};

const SILENT: FunctionContext = { locale: "en", variableOptions: [], onError() {} };

/** Gives nothing for a built-in function that only `format` can do justice to. */
export function bindBuiltIn(name: string, options: StringOptions): Binding | undefined {
  if (Object.keys(options).length === 0 && (name === "string" || name === "number"))
    return { code: name, selects: true, isPlain: true };
  if (!areValid(name, options)) return undefined;
  return name in DATE_FIELDS ? bindDate(name, options) : bindNumber(name, options);
}

/** A function of the app's own, which the call's registry has. */
export const bindOwn = (name: string, options: StringOptions): Binding => ({
  code: `bind(${literal(name)}, ${recordCode(options)})`,
  selects: true,
  isPlain: false,
});

/** The function itself is the judge, on an operand that is both a number and a time. */
function areValid(name: string, options: StringOptions): boolean {
  let isValid = true;
  const onError = (): void => {
    isValid = false;
  };
  try {
    DEFAULT_REGISTRY[name]?.(1, options, { ...SILENT, onError });
    return isValid;
  } catch {
    return false;
  }
}

function bindNumber(name: string, options: StringOptions): Binding | undefined {
  const helper = NUMBER_HELPERS[name];
  if (!helper || options.scale || options.locale || options.currencyDisplay === "never") return undefined;
  const takes = name === "offset" ? [] : optionNamesOf(name);
  const resolved = takes ? pickOptions(options, takes) : omitOptions(options, ["style"]);
  const style = takes ? ["percent", "currency", "unit"].find((style) => style === name) : options.style;
  const settings = toNumberSettings(resolved, style, SILENT);
  const hasSettings = Object.values(settings).some((setting) => setting !== undefined);
  const selects = helper !== "amountFunction" && name !== "intl:number";
  const mode = resolved.type || resolved.select;
  const fields = styleFields(name, options, hasSettings ? settings : undefined);
  if (mode === "ordinal" || mode === "exact") fields.push(["selection", literal(mode)]);
  const isPlain = !hasSettings && Object.keys(resolved).length === 0;
  return { code: `${helper}(${objectCode(fields)})`, selects, isPlain };
}

function bindDate(name: string, options: StringOptions): Binding | undefined {
  if (involvesZone(options)) return undefined;
  const settings: Settings = { calendar: options.calendar };
  for (const choose of DATE_FIELDS[name] ?? []) Object.assign(settings, choose(options, SILENT));
  settings.hour12 = undefined;
  if (options.hour12) settings.hourCycle = options.hour12 === "true" ? "h12" : "h23";
  const code = `dateFunction(${objectCode(styleFields(name, options, settings))})`;
  return { code, selects: false, isPlain: false };
}

function styleFields(name: string, options: StringOptions, settings?: Settings): [string, string][] {
  const fields: [string, string][] = [
    ["name", literal(name)],
    ["options", recordCode(options)],
  ];
  return settings ? [...fields, ["settings", recordCode(settings)]] : fields;
}
