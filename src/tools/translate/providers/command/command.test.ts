import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { command } from "./index.ts";

const script = (code, ...args) => [process.execPath, "-e", code, ...args];
const filter = (expression, ...args) =>
  script(`const input = fs.readFileSync(0, "utf8"); process.stdout.write(${expression})`, ...args);

const send = (provider, texts = ["a", "b"], request = {}) =>
  provider.translate(
    texts.map((text) => ({ text })),
    { from: "en", to: "es", ...request },
  );

it("writes a paragraph on a line for each segment, whatever breaks it holds", async () => {
  const texts = ['a\nb\r\n<x id="1"/>', "\u2028é &amp;#10;  😀"];
  const sent = '<p>a&#10;b&#13;&#10;<x id="1"/></p>\n<p>&#8232;é &amp;#10;  😀</p>\n';
  const provider = command({ es: filter('input === process.argv[1] ? input : ""', sent) });
  expect(await send(provider, texts)).toEqual(texts);
});

it.each([
  ["no paragraphs", "x\ny\n"],
  ["no last line break", "<p>x</p>\n<p>y</p>"],
  ["Windows' habits", "\ufeff<P>x</P>\r\n<P>y</P>\r\n\r\n"],
])("reads output with %s", async (_, output) => {
  expect(await send(command({ es: filter("process.argv[1]", output) }))).toEqual(["x", "y"]);
});

it.skipIf(process.platform === "win32")("lets a program open /dev/stdin", async () => {
  expect(await send(command({ es: ["cat", "/dev/stdin"] }))).toEqual(["a", "b"]);
});

it("uses no shell", async () => {
  expect(await send(command({ es: filter("process.argv[1]", "$HOME; * | b") }), ["a"])).toEqual([
    "$HOME; * | b",
  ]);
});

it("passes on the environment without the key", async () => {
  vi.stubEnv("OPENAI_API_KEY", "sk-test-0123456789");
  vi.stubEnv("OTHER_SETTING", "kept");
  onTestFinished(() => void vi.unstubAllEnvs());
  const es = filter('[process.env.OPENAI_API_KEY ?? "none", process.env.OTHER_SETTING].join("\\n")');
  expect(await send(command({ es }))).toEqual(["none", "kept"]);
});

it("finds a locale in another spelling", async () => {
  expect(await send(command({ pt_BR: filter("input") }), ["a"], { to: "pt-BR" })).toEqual(["a"]);
});

it.each([
  ['It was given 2, and wrote 1: "x"', filter('"x\\n"')],
  ['It was given 2, and wrote 3: "Loading', filter('"Loading\\n" + input')],
  ["moved text between lines", filter('"<p>a</p><p>\\nb</p>\\n"')],
  ["exited with code 3. No such mode", script('console.error("No such mode"); process.exit(3)')],
  ["not UTF-8", filter("Buffer.from([0xe9, 10, 97, 10])")],
  ["far more than it read", filter('"x".repeat(9e6)')],
])("reports: %s", async (reason, es) => {
  await expect(send(command({ es }))).rejects.toThrow(reason);
});

it("survives a program that exits before it has read", async () => {
  const provider = command({ es: script("process.exit(2)") });
  await expect(send(provider, ["a".repeat(2_000_000)])).rejects.toThrow("exited with code 2");
});

it.each([
  ["The program ./no-such-program was not found.", { es: ["./no-such-program"] }],
  ["There is no program for es. The command names de, fr.", { fr: ["a"], de: ["b"] }],
])("gives up the locale: %s", async (message, programs) => {
  await expect(send(command(programs))).rejects.toMatchObject({ message, reach: "locale" });
});

it("has a time limit", async () => {
  const provider = command({ es: script("setTimeout(() => {}, 60_000)") }, { timeout: 0.05 });
  await expect(send(provider)).rejects.toThrow("did not finish in 0.05 s");
});

it("ends the program when the signal aborts, even one that resists", async () => {
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "pid");
  const code = `process.on("SIGTERM", () => {}); fs.writeFileSync(process.argv[1], "" + process.pid); setTimeout(() => {}, 60_000)`;
  const controller = new AbortController();
  const result = send(command({ es: script(code, file) }), ["a"], { signal: controller.signal });
  const patience = { timeout: 20_000 };
  await vi.waitFor(() => expect(readFileSync(file, "utf8")).not.toBe(""), patience);
  controller.abort("enough");
  await expect(result).rejects.toBe("enough");
  const pid = Number(readFileSync(file, "utf8"));
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), patience);
});

it.each(["apertium eng-spa", [], [""], ["a", 1]])("refuses %j as a command", (es) => {
  expect(() => command({ es })).toThrow('The command for "es" must be a list');
});

it("is named after its programs, in any order", () => {
  const { name } = command({ es: ["a", "1"], de: ["b"] });
  expect(command({ de: ["b"], es: ["a", "1"] }).name).toBe(name);
  expect(command({ de: ["b"], es: ["a", "2"] }).name).not.toBe(name);
});
