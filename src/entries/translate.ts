/** `mf2kit/translate`: machine translation that cannot break a message. */
export { type TranslateOptions, translateBundles } from "../tools/translate/machine/bundles.ts";
export type { Cache } from "../tools/translate/machine/cache.ts";
export type { TranslationError } from "../tools/translate/machine/errors.ts";
export { command } from "../tools/translate/providers/command/index.ts";
export { type OpenAIOptions, openai } from "../tools/translate/providers/openai/index.ts";
export { pseudo } from "../tools/translate/providers/pseudo.ts";
export type { Provider } from "../tools/translate/providers/types.ts";
