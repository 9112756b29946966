import { directionOf } from "../../registry/locale.ts";

/**
 * A locale's text direction, for `<html dir>`.
 *
 * @example
 * getTextDirection("ar"); // "rtl"
 */
export function getTextDirection(locale: string): "ltr" | "rtl" {
  return directionOf(locale);
}
