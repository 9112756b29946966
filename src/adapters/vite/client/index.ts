/** The plugin's code in the page. The build joins these files into one, which the plugin serves. */
export { revealLocale, setFunctions, withheld } from "./develop.ts";
export { loadLocale, messagesOf, prepare, shared } from "./download.ts";
