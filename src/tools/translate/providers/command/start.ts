import type { ChildProcessByStdio } from "node:child_process";
import type { Readable } from "node:stream";
import { ProviderError } from "../errors.ts";

type Child = ChildProcessByStdio<null, Readable, Readable>;

/**
 * Starts a program as `program < file` would. Node's pipes are sockets, which a program cannot open as `/dev/stdin`,
 * and Apertium does just that. A file also cannot break when the program stops reading.
 */
export function startProgram(program: string, args: readonly string[], input: string, cwd?: string): Child {
  // No imports, so that a bundle for a browser builds.
  const childProcess = globalThis.process?.getBuiltinModule?.("child_process");
  if (!childProcess) throw new ProviderError("The provider `command` needs Node.js.", "run");
  const { closeSync, openSync, rmSync, writeFileSync } = process.getBuiltinModule("fs");
  const folder = process.getBuiltinModule("os").tmpdir();
  const path = process.getBuiltinModule("path").join(folder, `mf2kit-${crypto.randomUUID()}`);
  // On Windows, a variable's name may be in any case.
  const env = Object.entries(process.env).filter(([name]) => name.toUpperCase() !== "OPENAI_API_KEY");

  let file: number | undefined;
  try {
    writeFileSync(path, input, { flag: "wx", mode: 0o600 });
    file = openSync(path, "r");
    // Node's types have no overload for a file descriptor.
    return childProcess.spawn(program, args, {
      cwd,
      env: Object.fromEntries(env),
      stdio: [file, "pipe", "pipe"],
      windowsHide: true,
    }) as Child;
  } finally {
    // The program keeps its own handle, so nothing is left behind however it ends.
    if (file !== undefined) closeSync(file);
    rmSync(path, { force: true });
  }
}
