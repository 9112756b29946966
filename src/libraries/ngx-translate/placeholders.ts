import { bareVariable, type Interpolator, literally } from "../interpolation.ts";
import type { NgxTranslateSettings } from "./settings.ts";

/** A name has no white space, and one space at most on each side. Anything else between the marks is text. */
export function interpolatorFor({ prefix = "{{", suffix = "}}" }: NgxTranslateSettings): Interpolator {
  const forbidden = `${literally(prefix + suffix)}\\s`;
  const placeholder = new RegExp(`${literally(prefix)}\\s?([^${forbidden}]+)\\s?${literally(suffix)}`, "g");
  const notInNames = new RegExp(`[${forbidden}]`, "g");
  return {
    library: "ngx-translate",
    prefix,
    suffix,
    find: (source) =>
      Array.from(source.matchAll(placeholder), ({ 0: text, 1: name = "", index }) => ({
        range: [index, index + text.length],
        nameAt: index + text.indexOf(name, prefix.length),
        node: bareVariable(name),
      })),
    nearestName: (name) => name.replace(notInNames, "_") || "_",
  };
}

/** Whether the plugin reads a string, in place of the library's own parser. */
export function isIcu(source: string, { messageformat, fallbackPrefix }: NgxTranslateSettings): boolean {
  if (!messageformat || (fallbackPrefix !== undefined && source.startsWith(fallbackPrefix))) return false;
  return (
    messageformat === true ||
    /\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal|number|date|time)\s*[,}]/.test(source)
  );
}
