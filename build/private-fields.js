/**
 * Fields that only the runtime's own chunk reads. An app's minifier cannot know that, so the build shortens them.
 * No name here may be a key of a public object, be read in another chunk, or be looked up by a string.
 */
const NAMES = [
  // The state of a call
  "args bundle declarationCount declared depth errors inherits referrer resolveReference result work",
  // Prepared messages, and the choice among them
  "byKey constant expression faults functionName hasBidiText hasReferences lastKey place reference tree",
  // References, and the collector of parts
  "addFallback addMarkup addText addValue changeCase fail isolate letterCase placeholder scope selected",
  // The set-up of the built-in functions
  "adjust ahead behind category discards formatter groups inherited last memo overrides prefix selection setup suffix takes texts width",
].flatMap((line) => line.split(" "));

export const PRIVATE_FIELDS = new RegExp(`^(${NAMES.join("|")})$`);
