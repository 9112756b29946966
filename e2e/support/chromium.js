import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The Chromium that `CHROMIUM` names, or else the one on the PATH. It can reach loopback only. */
export function launchOptions() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to a browser's path.");
  const args = [
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  ];
  return { executablePath, args };
}
