/** The names that stand for vue-i18n's features in a tree, which the parser and the serializer share. */
import { DEFAULT_REGISTRY } from "../../registry/registry.ts";

export const LIBRARY = "vue-i18n";

/** What a plural selects on. */
export const COUNT = "count";
/** The other name under which vue-i18n passes the count. */
export const COUNT_ALIAS = "n";

/** On a plural's selector. It keeps the source of the forms that its rule never chooses. */
export const UNREACHED = "vue:unreached";
/** On `{_0}`, which is a name here, and would be written back as the position 0. */
export const NAMED = "vue:named";
export const MF2_POSITION = /^_(0|[1-9]\d{0,14})$/;

/** The modifiers that vue-i18n brings, which are the values of `catalog:case` too. */
export const CASE_MODIFIERS = ["upper", "lower", "capitalize"];

/** An app's own modifier is a custom function, and must not be taken for a built-in one. */
export function functionOfModifier(modifier: string): string {
  return Object.hasOwn(DEFAULT_REGISTRY, modifier) ? `vue:${modifier}` : modifier;
}

/** A key is a path, in which `steps[0]` and `steps['0']` are `steps.0`. */
export function idOfKey(key: string): string {
  return key.replace(/(?<=.)\[(['"]?)([^'"[\]]+)\1\]/g, ".$2");
}
