/** The grammars of the VS Code extension, in the engine that VS Code runs them with. */
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const readExtension = (path) => JSON.parse(readFileSync(`editors/vscode/${path}`, "utf8"));
const { grammars } = readExtension("package.json").contributes;

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scopeName) {
    const own = grammars.find((grammar) => grammar.scopeName === scopeName);
    return own ? readExtension(own.path) : { scopeName, patterns: [] };
  },
  getInjections: (scope) =>
    grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
});

/** The text, with each stretch as `‹kind text›`. Punctuation and a message's own text are left bare. */
async function marked(text, scopeName = "source.mf2") {
  const grammar = await registry.loadGrammar(scopeName);
  let state = textmate.INITIAL;
  const markLine = (line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => {
      const [scope, piece] = [scopes.at(-1), line.slice(startIndex, endIndex)];
      const isBare =
        !scope.endsWith(".mf2") || /^(source|meta|punctuation|string|keyword\.operator)/.test(scope);
      return isBare ? piece : `‹${scope.split(".").at(-2)} ${piece}›`;
    });
  };
  return text
    .split("\n")
    .map((line) => markLine(line).join(""))
    .join("\n");
}

const unmarked = (text) => text.replace(/‹\S+ (.*?)›/g, "$1");

it.each([
  ["the frontmatter", "‹attribute-name @locale› pl\n---\n‹number-sign # A {note}›\n[‹section cart.żółw›]"],
  ["text that only looks like syntax", "‹id a\\=b› = $5 | #1 :x @y .match * a = b\n  # no comment"],
  ["escapes", "‹id a› = ‹escape \\{›$n‹escape \\}›‹escape \\u00a0›‹escape \\\\›{‹readwrite $n›}"],
  [
    "a function",
    "‹id a› = {‹readwrite $żółw› ‹function :intl:unit› ‹option u:id›=‹literal |›‹literal a}›‹literal |› ‹option max›=‹literal 2.5› ‹attribute-name @x›}",
  ],
  ["markup", "‹id a› = {‹markup #link› ‹option to›=‹readwrite $url›}x{‹markup /link›}{‹markup #br›/}"],
  [
    "declarations and variants",
    `‹id a› =
  ‹control .input› {‹readwrite $n› ‹function :integer›}
  ‹control .local› ‹readwrite $m› = {‹literal 1›}
  ‹control .match› ‹readwrite $n› ‹readwrite $m›
  ‹key one› ‹key 1› {{{‹readwrite $n›} one .match
    more}}
  ‹key *› ‹key *› {{}}`,
  ],
  ["what follows a mistake", "‹id a› = {{open {‹literal |›‹literal x›\n‹id b› = text"],
])("marks %s", async (_, expected) => {
  expect(await marked(unmarked(expected))).toBe(expected);
});

it.each([
  ["a file", "```mf2\n‹number-sign # Note›\n‹id a› = {‹readwrite $n›\n```\n# Title {$n}"],
  [
    "a simple message",
    "~~~ MF2 title\nHello {‹readwrite $n› ‹function :number› ‹option a›=‹literal b›}\n~~~\n{$n}",
  ],
  ["a complex message", "```mf2\n‹control .match› ‹readwrite $n›\n‹key one› {{a = b}}\n```\none"],
  ["nothing of another language", "```mf2x\na = {$n}\n```"],
])("marks %s in a Markdown fence", async (_, expected) => {
  expect(await marked(unmarked(expected), "text.html.markdown")).toBe(expected);
});
