/** A unit's id spells its message's id and its variant in the characters that XLIFF allows: `inbox.unread::one`. */
import type { RowKey } from "../stamp.ts";

const SEPARATOR = "::";

export function unitIdOf({ id, variant }: RowKey): string {
  return variant === "" && id !== "" ? escaped(id) : escaped(id) + SEPARATOR + escaped(variant);
}

export function keyOfUnit(unitId: string): RowKey {
  const [id = "", ...variant] = unitId.split(SEPARATOR);
  return { id: unescaped(id), variant: unescaped(variant.join(SEPARATOR)) };
}

function escaped(text: string): string {
  return text.replace(/[^\w.-]/g, (unit) => `:${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function unescaped(text: string): string {
  return text.replace(/:([0-9a-f]{4})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}
