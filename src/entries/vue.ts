/** `mf2kit/vue`: rich text and the reader's locale, for Vue 3. */
export { renderParts, type TagComponent } from "../adapters/vue/render.ts";
export { useLocale } from "../adapters/vue/use-locale.ts";
