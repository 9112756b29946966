/** `mf2kit/svelte`: rich text, for Svelte 5. A store from `createLocaleStore` is a Svelte store as it is. */
export { Parts, type PartsProps, type TagSnippet } from "../adapters/svelte/parts.ts";
