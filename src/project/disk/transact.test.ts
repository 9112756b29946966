import { existsSync } from "node:fs";
import * as disk from "node:fs/promises";
import { dirname } from "node:path";
import { createMessageBundle } from "mf2kit";
import { describe, expect, it, onTestFinished } from "vitest";
import { diesAt, failsAt, failure, isRoot, released, scratch } from "../../../spec-tests/support/disk.ts";
import { findFiles } from "../find-files.ts";
import { compilePattern } from "../path-pattern.ts";
import { readCatalog } from "../read.ts";
import { writeCatalog } from "../write.ts";
import { memoryFileSystem } from "./file-system.ts";
import { hashOf } from "./names.ts";
import { transact } from "./transact.ts";

const OLD = { "de/a.json": '{"k": "alt"}', "en/a.json": '{"k": "old"}', "es/a.json": '{"k": "viejo"}' };
const NEW = Object.fromEntries(["de", "en", "es", "fr"].map((name) => [`${name}/a.json`, '{"k": "new"}']));
const PATTERN = "{locale}/{namespace}.json";

const message = (locale, text) => createMessageBundle({ id: "k", messages: { [locale]: text } }).messages[0];

/** Three files to change, and one to make in a new folder. */
async function project() {
  const folder = await scratch(OLD);
  const pathPattern = folder.path(PATTERN);
  const catalog = await readCatalog({ pathPattern });
  catalog.bundles[0].messages = ["de", "en", "es", "fr"].map((locale) => message(locale, "new"));
  return {
    ...folder,
    pathPattern,
    save: (fs = disk) => writeCatalog(catalog, { pathPattern, fs }),
    repair: (fs = disk) => transact(fs, compilePattern(pathPattern), async () => []),
  };
}

/** The same, after its save died once it had moved `count` files. */
async function killedAfter(count, prepare = async () => {}) {
  const killed = await project();
  await prepare(killed);
  let renames = 0;
  await killed.save(diesAt(disk, (name) => name === "rename" && renames++ === count)).catch(() => {});
  return killed;
}

const visible = (files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !/\.mf2kit-|\/$/.test(path)));

describe.each([
  ["Node's fs", disk],
  ["only rename, unlink, realpath, stat and chmod", released],
  ["only rename and unlink", { ...released, realpath: undefined, stat: undefined, chmod: undefined }],
])("with %s", (_, fs) => {
  /** Without `rmdir`, an empty folder may stay. */
  const contents = async ({ files }) => {
    const all = await files();
    if (!fs.rmdir) delete all["fr/"];
    return all;
  };

  it.each([
    ["before it acts", { error: failure("EIO") }],
    ["after it acts", { error: failure("EIO"), acts: true }],
  ])("leaves all files old or all new, whichever call fails %s", async (_, how) => {
    const outcomes = new Set();
    for (let call = 0, isReached = true; isReached; call++) {
      const saved = await project();
      const failing = failsAt(fs, (_, __, index) => index === call, how);
      const error = await saved.save(failing).catch((error) => error);
      isReached = failing.hasFailed();
      outcomes.add(error?.type);
      expect(await contents(saved), JSON.stringify(failing.failedCall())).toEqual(error ? OLD : NEW);
    }
    expect(outcomes).toEqual(new Set([undefined, "file-error"]));
  });

  it("is repaired to all old or all new, at whichever call it dies", async () => {
    const outcomes = new Set();
    for (let call = 0, isReached = true; isReached; call++) {
      const saved = await project();
      const dying = diesAt(fs, (_, __, index) => index === call);
      await saved.save(dying).catch(() => {});
      isReached = dying.hasFailed();

      const between = await saved.files();
      const found = await findFiles(compilePattern(saved.pathPattern), disk);
      expect(found.map(({ path }) => path)).toEqual(Object.keys(visible(between)).map(saved.path));
      for (const path in NEW) expect([OLD[path], NEW[path]]).toContain(between[path]);

      await saved.repair(fs);
      const after = await contents(saved);
      expect([OLD, NEW], `call ${call}`).toContainEqual(after);
      outcomes.add(after["en/a.json"]);
    }
    expect(outcomes.size).toBe(2);
  });
});

describe("a failure at the third of four files", () => {
  const isThird = (path) => /\/es\/(a\.json|.*\.new)$/.test(path);

  it.each([
    ["a full disk", (name, [path]) => name === "writeFile" && isThird(path), "ENOSPC"],
    ["a rename", (name, [, path]) => name === "rename" && isThird(path), "EBUSY"],
  ])("by %s is a file-error, and leaves all as before", async (_, when, code) => {
    const saved = await project();
    const cause = failure(code);
    await expect(saved.save(failsAt(disk, when, { error: cause }))).rejects.toMatchObject({
      type: "file-error",
      message: `${saved.path("es/a.json")}: The file cannot be saved: ${code}. No file was changed.`,
      cause,
    });
    expect(await saved.files()).toEqual(OLD);
    await saved.save();
    expect(await saved.files()).toEqual(NEW);
  });

  const renamesTwice = () => {
    let renames = 0;
    return (from, to) => (++renames > 2 ? Promise.reject(failure("EIO")) : disk.rename(from, to));
  };

  it("is undone even if no rename works any more", async () => {
    const saved = await project();
    await expect(saved.save({ ...disk, rename: renamesTwice() })).rejects.toThrow("No file was changed.");
    expect(await saved.files()).toEqual(OLD);
  });

  it("names the files that cannot be put back, and the next save mends them", async () => {
    const saved = await project();
    const fs = failsAt(
      { ...disk, rename: renamesTwice() },
      (name, [path]) => name === "writeFile" && path.endsWith("de/a.json"),
    );
    await expect(saved.save(fs)).rejects.toThrow(`could not be put back: ${saved.path("de/a.json")}.`);
    await saved.repair();
    expect(await saved.files()).toEqual(OLD);
  });

  it("lists the files that were written, where fs cannot rename", async () => {
    const saved = await project();
    const minimal = { ...released, rename: undefined };
    const fs = failsAt(minimal, (name, [path]) => name === "writeFile" && isThird(path));
    const error = await saved.save(fs).catch((error) => error);
    expect(error.type).toBe("file-error");
    const listed = /These files were written: (.*)\.$/.exec(error.message)[1].split(", ");
    const files = await saved.files();
    expect(listed.toSorted()).toEqual(["de/a.json", "en/a.json"].map(saved.path));
    expect([files["de/a.json"], files["en/a.json"]]).toEqual([NEW["de/a.json"], NEW["en/a.json"]]);
  });
});

describe("repair", () => {
  const EDIT = '{"k": "by hand"}';

  it.each([
    ["finishes the save", {}, NEW],
    ["finishes it around an edit to a file that was moved", { "en/a.json": EDIT }, NEW],
    ["takes it back around an edit to a file that was not", { "es/a.json": EDIT }, OLD],
    ["takes it back once a moved file is reverted", { "en/a.json": OLD["en/a.json"] }, OLD],
    ["keeps edits on both sides", { "en/a.json": EDIT, "es/a.json": EDIT }, NEW],
    ["keeps a file that was made by hand", { "fr/a.json": EDIT }, OLD],
    ["keeps a file that was emptied", { "es/a.json": "" }, OLD],
  ])("%s", async (_, edits, rest) => {
    const killed = await killedAfter(2);
    await killed.write(edits);
    await killed.repair();
    expect(await killed.files()).toEqual({ ...rest, ...edits });
  });

  it.each([
    ["forward", {}, NEW],
    ["back", { "es/a.json": EDIT }, OLD],
  ])("may itself die at any call on its way %s", async (_, edits, rest) => {
    for (let call = 0, isReached = true; isReached; call++) {
      const killed = await killedAfter(2);
      await killed.write(edits);
      const dying = diesAt(disk, (_, __, index) => index === call);
      await killed.repair(dying).catch(() => {});
      isReached = dying.hasFailed();
      await killed.repair();
      expect(await killed.files(), `call ${call}`).toEqual({ ...rest, ...edits });
    }
  });

  it("restores a file that was cut short while it was written back", async () => {
    const killed = await project();
    let renames = 0;
    const rename = (from, to) => (++renames > 2 ? Promise.reject(failure("EIO")) : disk.rename(from, to));
    const isWritingBack = (name, [path]) => name === "writeFile" && path.endsWith("en/a.json");
    await killed.save(diesAt({ ...disk, rename }, isWritingBack)).catch(() => {});
    expect((await killed.files())["en/a.json"]).toBe('{"k": ');
    await killed.repair();
    expect(await killed.files()).toEqual(OLD);
  });

  it("finishes a save of new files into the working folder", async () => {
    const folder = await scratch({});
    const start = process.cwd();
    onTestFinished(() => process.chdir(start));
    process.chdir(folder.path(""));
    const pattern = compilePattern("{locale}.json");
    const plan = async () => ["de.json", "en.json"].map((path) => ({ path, content: Buffer.from("new") }));
    const dying = diesAt(disk, (name, [, to]) => name === "rename" && to.endsWith("en.json"));
    await transact(dying, pattern, plan).catch(() => {});
    await transact(disk, pattern, async () => []);
    expect(await folder.files()).toEqual({ "de.json": "new", "en.json": "new" });
  });

  it("works after the project has moved", async () => {
    const killed = await killedAfter(2);
    const copy = await scratch(await killed.files());
    await transact(disk, compilePattern(copy.path(PATTERN)), async () => []);
    expect(await copy.files()).toEqual(NEW);
  });

  it("reaches a file behind a link that leads out of the folder", async () => {
    const outside = await scratch({ "es.json": OLD["es/a.json"] });
    const killed = await killedAfter(2, async ({ path }) => {
      await disk.rm(path("es/a.json"));
      await disk.symlink(outside.path("es.json"), path("es/a.json"));
    });
    await killed.repair();
    expect([await killed.files(), await outside.files()]).toEqual([NEW, { "es.json": NEW["es/a.json"] }]);
  });

  it.each([
    ["m/{locale}/{namespace}.json", "../out/a.json", false],
    ["m/{locale}/{namespace}.json", "link/a.json", false],
    ["m/{locale}/{namespace}.json", "de/notes.txt", false],
    ["m/{locale}/{namespace}.json", "de/a.json", true],
  ])("of %s, by a journal from elsewhere that names %s, removes it: %s", async (pattern, path, isRemoved) => {
    const folder = await scratch({ "out/a.json": "x", "m/de/a.json": "x", "m/de/notes.txt": "x" });
    await disk.symlink("../out", folder.path("m/link"));
    // The second file cannot be brought forward, so the first, which the save is said to have made, must go.
    const after = hashOf(Buffer.from("x"));
    const files = [
      { path, after },
      { path: "fr/a.json", after },
    ];
    await folder.write({
      "m/.mf2kit-0.journal": JSON.stringify({ version: 1, inode: 1, files, newFolders: [] }),
      "m/.mf2kit-0.moving": "",
    });
    await transact(disk, compilePattern(folder.path(pattern)), async () => []);
    expect(existsSync(folder.path(`m/${path}`))).toBe(!isRemoved);
  });
});

describe("saves at once", () => {
  async function saveAll(places) {
    const catalogs = await Promise.all(places.map((place) => readCatalog(place)));
    await Promise.all(
      catalogs.map((catalog, index) => {
        catalog.bundles[index].messages = [message("en", "new")];
        return writeCatalog(catalog, places[index]);
      }),
    );
  }
  const [BEFORE, AFTER] = ['{"a": "old", "b": "old"}', '{"a": "new", "b": "new"}'];

  it.each([
    ["one pattern", "m/{locale}.json"],
    ["another spelling", "./m/../m/{locale}.json"],
    ["a link to the folder", "link/{locale}.json"],
    ["a link to the file", "links/{locale}.json"],
    ["a pattern from further up", "{namespace}/{locale}.json"],
  ])("all take effect, through %s", async (_, other) => {
    const folder = await scratch({ "m/en.json": BEFORE });
    if (other.startsWith("link")) {
      await disk.symlink("m", folder.path("link"));
      await disk.mkdir(folder.path("links"));
      await disk.symlink("../m/en.json", folder.path("links/en.json"));
    }
    await saveAll(
      ["m/{locale}.json", other].map((pattern) => ({ pathPattern: folder.path(pattern), fs: { ...disk } })),
    );
    expect((await folder.files())["m/en.json"]).toBe(AFTER);
  });

  it("all take effect, through two wrappers of files in memory", async () => {
    const files = new Map([["m/en.json", BEFORE]]);
    await saveAll([0, 1].map(() => ({ pathPattern: "m/{locale}.json", fs: memoryFileSystem(files) })));
    expect(Buffer.from(files.get("m/en.json")).toString()).toBe(AFTER);
  });

  it("plan again if another made the folder first", async () => {
    const folder = await scratch({});
    await transact(disk, compilePattern(folder.path("m/{locale}.json")), async () => {
      const theirs = (await folder.files())["m/en.json"] ?? "";
      if (!theirs) await folder.write({ "m/en.json": "theirs" });
      return [{ path: folder.path("m/en.json"), content: Buffer.from(`${theirs} ours`) }];
    });
    expect(await folder.files()).toEqual({ "m/en.json": "theirs ours" });
  });

  it("do not wait for one in another folder", async () => {
    const [one, other] = [await project(), await project()];
    await transact(disk, compilePattern(one.pathPattern), () => other.save().then(() => []));
    expect(await other.files()).toEqual(NEW);
  });
});

describe("a save that writes nothing", () => {
  it("makes no folder", async () => {
    const folder = await scratch({});
    const fs = failsAt(disk, (name) => name === "mkdir" || name === "writeFile");
    await writeCatalog({ bundles: [] }, { pathPattern: folder.path("a/b/{locale}.json"), fs });
    expect(fs.hasFailed()).toBe(false);
  });

  it.each(["EROFS", "EACCES", "ENOSPC"])("succeeds where writing gives %s", async (code) => {
    const saved = await project();
    const fs = { ...disk, writeFile: () => Promise.reject(failure(code)) };
    await writeCatalog(await readCatalog(saved), { pathPattern: saved.pathPattern, fs });
    await expect(saved.save(fs)).rejects.toMatchObject({ type: "file-error", cause: { code } });
    expect(await saved.files()).toEqual(OLD);
  });

  it("passes on what its plan throws, and leaves no lock", async () => {
    const saved = await project();
    const error = new Error("Refused.");
    await expect(transact(disk, compilePattern(saved.pathPattern), () => Promise.reject(error))).rejects.toBe(
      error,
    );
    expect(await saved.files()).toEqual(OLD);
  });
});

it("removes the folders that it made, when it fails", async () => {
  const folder = await scratch({});
  const bundles = [createMessageBundle({ id: "a.k", messages: { en: "x" } })];
  const fs = failsAt(disk, (name) => name === "rename");
  await expect(writeCatalog({ bundles }, { pathPattern: folder.path(`a/b/${PATTERN}`), fs })).rejects.toThrow(
    "EIO",
  );
  expect(await folder.files()).toEqual({});
});

it("saves into writable folders below one that is read-only, and repairs there", async () => {
  const saved = await project();
  const writeFile = (path, content) =>
    dirname(path) === dirname(saved.path("x"))
      ? Promise.reject(failure("EACCES"))
      : disk.writeFile(path, content);
  let renames = 0;
  await saved
    .save(diesAt({ ...disk, writeFile }, (name) => name === "rename" && renames++ === 1))
    .catch(() => {});
  await saved.repair({ ...disk, writeFile });
  expect(await saved.files()).toEqual(NEW);
});

it("keeps an edit that another program makes while the files are staged", async () => {
  const saved = await project();
  const edit = { "en/a.json": '{"k": "by hand"}' };
  const writeFile = async (path, content) => {
    if (path.startsWith(saved.path("fr/"))) await saved.write(edit);
    await disk.writeFile(path, content);
  };
  await expect(saved.save({ ...disk, writeFile })).rejects.toThrow(/en\/a.json: .* has just changed it/);
  expect(await saved.files()).toEqual({ ...OLD, ...edit });
});

it.each([undefined, "NotFound", 8])("saves with an fs whose errors have the code %s", async (code) => {
  const saved = await project();
  const recode = ([name, call]) => [
    name,
    (...args) => call(...args).catch(() => Promise.reject(failure(code))),
  ];
  await saved.save(Object.fromEntries(Object.entries(released).map(recode)));
  expect(await saved.files()).toEqual(NEW);
});

it("refuses different contents for two names of one file", async () => {
  const folder = await scratch({ "no.json": "old" });
  await disk.symlink("no.json", folder.path("nb.json"));
  const save = (nb, no) =>
    transact(disk, compilePattern(folder.path("{locale}.json")), async () => [
      { path: folder.path("nb.json"), content: Buffer.from(nb) },
      { path: folder.path("no.json"), content: Buffer.from(no) },
    ]);
  await expect(save("one", "two")).rejects.toThrow(`It is the same file as ${folder.path("nb.json")}`);
  await save("new", "new");
  expect(await folder.files()).toEqual({ "nb.json": "new", "no.json": "new" });
});

describe.runIf(isRoot)("saved by root", () => {
  const access = async (path) => {
    const { uid, gid, mode } = await disk.stat(path);
    return { uid, gid, mode: mode & 0o777 };
  };

  it("a file keeps its owner and mode, also when it is put back, and a new one follows its folder", async () => {
    const saved = await project();
    await disk.chown(saved.path(""), 1001, 1002);
    await disk.chown(saved.path("en/a.json"), 1003, 1004);
    await disk.chmod(saved.path("en/a.json"), 0o640);
    const before = await access(saved.path("en/a.json"));

    const fs = failsAt(disk, (name, [, to]) => name === "rename" && to.endsWith("fr/a.json"));
    await expect(saved.save(fs)).rejects.toThrow("No file was changed.");
    expect(await access(saved.path("en/a.json"))).toEqual(before);
    await saved.save();
    expect(await access(saved.path("en/a.json"))).toEqual(before);
    for (const made of ["fr", "fr/a.json"])
      expect(await access(saved.path(made))).toMatchObject({ uid: 1001, gid: 1002 });
  });
});

it("keeps at least a file's group, where it may not keep its owner", async () => {
  const saved = await project();
  const groups = [];
  const chown = async (_, uid, gid) => (uid === -1 ? groups.push(gid) : Promise.reject(failure("EPERM")));
  await saved.save({ ...disk, chown });
  expect(await saved.files()).toEqual(NEW);
  expect(groups).toContain((await disk.stat(saved.path("en"))).gid);
});
