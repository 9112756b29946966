/** A module with all that it imports, as the text of one ES module. See `build/bundled.js`. */
declare module "*?bundled" {
  const source: string;
  export default source;
}
