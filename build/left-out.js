/**
 * Modules that the parser imports and never runs, with what takes their place. Chevrotain reaches them through
 * classes and flags, which tree-shaking cannot see through. Tests of the source use the whole library.
 */
const LEFT_OUT = {
  // lodash finds the global object with `Function`, which edge runtimes reject even where it never runs.
  "lodash-es/_root.js": "export default globalThis;",
  // Our scanner takes the lexer's place.
  "chevrotain/lib/src/scan/lexer_public.js": "export const Lexer = { NA: /NOT_APPLICABLE/ };",
  // A test validates the grammar, which has its own recovery and error messages, and builds no CST.
  "chevrotain/lib/src/parse/grammar/checks.js": "export const validateRuleIsOverridden = () => [];",
  "chevrotain/lib/src/parse/grammar/follow.js": "export {};",
  "chevrotain/lib/src/parse/errors_public.js": "export {};",
  "chevrotain/lib/src/parse/cst/cst_visitor.js": "export {};",
};

/** It needs the option `shimMissingExports`. */
export const leaveOutPlugin = {
  name: "leave-out",
  load: (id) => LEFT_OUT[id.replaceAll("\\", "/").split("node_modules/").at(-1)],
};
