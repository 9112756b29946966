import { expect, it } from "vitest";
import { binary, bundle, mf2kit, run, tool, write } from "../support/app.ts";

const MESSAGES = {
  title: "Welcome",
  hi: "Hi {$name :string}",
  inbox: { unread: ".input {$count :integer} .match $count one {{One}} * {{{$count}}}" },
  terms: "{#link}Terms{/link} of {$day :date}",
  rare: "{42 :number}",
  // biome-ignore lint/suspicious/noThenProperty: It is an id that cannot be exported.
  then: "Then",
  default: "Default",
  Options: "*/ </script> `",
  'a"b\nc': "Odd",
  old: "Unused, though its id is in the generated files",
};
write("messages/en.json", JSON.stringify(MESSAGES));
run(binary, ["compile", "messages/{locale}.json", "--out", "src/messages", "--emit-functions"]);

const USES = `import * as m from "./messages/functions.js";
  import { hi } from "./messages/functions.js";

  const texts: string[] = [
    m.title("en"),
    hi("en", { name: "Ada" }, { timeZone: "UTC" }),
    m["inbox.unread"]("en", { count: 2 }),
    m.rare("en"),
    m.then_("en"),
    m.default("en"),
    m.Options("en"),
    m['a"b\\nc']("en"),
  ];
  const parts: import("mf2kit/runtime").MessagePart[] = m.terms.parts("en", { day: new Date() });`;

it("has types that check ids and arguments, and that pass a check themselves", () => {
  write(
    "src/page.ts",
    `${USES}
    // @ts-expect-error No such id.
    m.titel("en");
    // @ts-expect-error It has another name.
    m.then("en");
    // @ts-expect-error No locale.
    m.title();
    // @ts-expect-error Missing.
    m.hi("en");
    // @ts-expect-error Missing.
    m.terms.parts("en", {});
    // @ts-expect-error Misspelt.
    m.hi("en", { nmae: "Ada" });
    // @ts-expect-error Of the wrong type.
    m["inbox.unread"]("en", { count: "2" });
    // @ts-expect-error No markup.
    m.hi.parts("en", { name: "Ada" });
    // @ts-expect-error It is fixed when compiling.
    m.title("en", {}, { bidiIsolation: "none" });`,
  );
  const flags = "--noEmit --strict --target es2022 --module nodenext --typeRoots none";
  run(tool("tsc"), [...flags.split(" "), "src/page.ts"]);
});

it("has calls that check takes for uses, and files that it does not", () => {
  write("src/page.ts", `${USES} m.titel("en");`);
  const { stdout } = mf2kit(["check", "messages/{locale}.json", "--sources", "src", "--json"]);
  expect(
    JSON.parse(stdout)
      .diagnostics.map(({ rule, id }) => `${rule} ${id}`)
      .sort(),
  ).toEqual(["unknown-id titel", "unused-message old"]);
});

it("brings the installed runtime only to a page with a rare shape", () => {
  const pageOf = (id) =>
    bundle(`import * as m from "./src/messages/functions.js"; console.log(m.${id}("en"));`);
  expect(pageOf("rare")).toContain("unresolved-variable");
  expect(pageOf("title")).not.toMatch(/unresolved-variable|NumberFormat|Terms/);
});
