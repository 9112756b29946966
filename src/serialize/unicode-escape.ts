/** `é` as `\u00e9`, as JSON, YAML and JavaScript spell it. */
export function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
