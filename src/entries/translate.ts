/** `mf2kit/translate`: machine translation that cannot break a message. */
export { type TranslateOptions, translateBundles } from "../translate/machine/bundles.ts";
export type { Cache } from "../translate/machine/cache.ts";
export type { TranslationError } from "../translate/machine/errors.ts";
export { command } from "../translate/providers/command/index.ts";
export { type OpenAIOptions, openai } from "../translate/providers/openai/index.ts";
export { pseudo } from "../translate/providers/pseudo.ts";
export type { Provider } from "../translate/providers/types.ts";
