import { chmod, symlink } from "node:fs/promises";
import { expect, it } from "vitest";
import { project } from "../../../../spec-tests/support/exchange.ts";

it.skipIf(process.platform === "win32")(
  "sends nothing for a file that is read-only or a link, and fills the others",
  async () => {
    const app = await project(
      {
        "en/a.json": { one: "Locked" },
        "en/b.json": { two: "Linked" },
        "en/c.json": { three: "Free" },
        "de/a.json": {},
        "fr/b.json": {},
      },
      ["{locale}/{namespace}.json"],
      ["--locales=de"],
    );
    await chmod(app.path("de/a.json"), 0o444);
    await symlink(app.path("fr/b.json"), app.path("de/b.json"));
    const sent = [];
    const { status, out, notes } = await app.translate((text) => sent.push(text) && `${text}!`);
    expect([status, sent, await app.json("de/c.json")]).toEqual([1, ["Free"], { three: "Free!" }]);
    expect(out + notes).toMatch(/de\/a\.json: The file is read-only/);
    expect(out + notes).toMatch(/de\/b\.json: Through a link it is the same file as fr\/b\.json/);
  },
);
