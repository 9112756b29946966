import { figure, inFreshProcess, printTable } from "./measure.js";

const list = "Array.from({ length: n }, (_, i) => ";

/** Each row: its title, the larger `n`, the source for `n`, and the parse options. */
const INPUTS = [
  ["placeholders", 250_000, '"{$a}".repeat(n)'],
  ["`{`", 1_000_000, '"{".repeat(n)'],
  ["`{` and a bar", 500_000, '"{|".repeat(n)'],
  ["bad placeholders", 170_000, '"{$a b}".repeat(n)'],
  ["nested braces", 500_000, '"{".repeat(n) + "}".repeat(n)'],
  ["opening delimiters", 500_000, '"{{".repeat(n)', '{ variableReferencePattern: ["{{", "}}"] }'],
  ["equal delimiters", 250_000, '"% a ".repeat(n) + "b"', '{ variableReferencePattern: ["%", "%"] }'],
  ["variants", 30_000, `".input {$a :number} .match $a " + ${list}i + "{{x}}").join("") + "*{{y}}"`],
  ["options", 30_000, `"{$a :number " + ${list}"o" + i + "=$a").join(" ") + "}"`],
  [
    "declarations that use the last one twice",
    1000,
    `${list}".local $v" + (i + 1) + " = {$v" + i + " :number minimumIntegerDigits=$v" + i + "}").join("") + "{{{$v" + n + "}}}"`,
  ],
  ["ICU arguments", 100_000, '"{a} ".repeat(n)', "{ syntax: icu }"],
  [
    "ICU select keys",
    10_000,
    `"{a, select, " + ${list}"k" + i + "{x}").slice(1).join("") + "other{y}}"`,
    "{ syntax: icu }",
  ],
  ["i18next tags that never close", 100_000, '"<b>{{a}}".repeat(n)', "{ syntax: i18next }"],
  ["inlang placeholders", 100_000, '"{a}{#b}".repeat(n)', "{ syntax: inlang }"],
  ["characters, past the limit", 50_000_000, '"{$a}".repeat(n / 4)'],
];

export default function benchGrowth() {
  const rows = INPUTS.map(([title, size, source, options = "{}"]) => {
    const [small, large] = inFreshProcess(
      `import { format, parseMessage, serializeMessage } from "mf2kit";
      import { i18next, icu, inlang } from "mf2kit/syntax";
      const time = (n) => {
        const source = ${source}, options = { ...${options}, onError() {} }, start = performance.now();
        const message = parseMessage(source, options);
        serializeMessage(message, source.length > 2 ** 20 ? { ...options, original: source } : options);
        format({ id: "m", messages: [{ locale: "en", ...message }] }, "en", { a: "7", v0: 1 }, options);
        return performance.now() - start;
      };
      const best = (n) => Math.min(time(n), time(n), time(n));
      console.log(JSON.stringify([best(${size / 10}), best(${size})]));`,
      ["--max-old-space-size=256"],
    );
    return [title, size.toLocaleString("en"), figure(small), figure(large), (large / small).toFixed(1)];
  });
  printTable(
    "Parse, serialize and format awkward input under a 256 MB heap, ms",
    ["A run of", "n", "n / 10", "n", "Growth"],
    rows,
  );
}
