/** What the installed Vite and the build's settings allow. */
import type { Environment, ResolvedBuildOptions } from "vite";

/** The first version with filters on hooks. An older one would hand every module of the app to ours. */
const OLDEST_VITE = { major: 6, minor: 3 };

export function checkVersion(version: string): void {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > OLDEST_VITE.major || (major === OLDEST_VITE.major && minor >= OLDEST_VITE.minor)) return;
  throw new Error(
    `mf2kit/vite needs Vite ${OLDEST_VITE.major}.${OLDEST_VITE.minor} or later, and this is ${version}. ` +
      "Upgrade Vite, or leave the plugin out and run mf2kit compile.",
  );
}

/** The first version of each target that has top-level `await`. */
const TOP_LEVEL_AWAIT: Record<string, number> = {
  es: 2022,
  chrome: 89,
  edge: 89,
  firefox: 89,
  opera: 75,
  safari: 15,
  ios: 15,
};

function hasTopLevelAwait(targets: ResolvedBuildOptions["target"]): boolean {
  return [targets || []].flat().every((target) => {
    const [, name = "", version] = /^([a-z]+)(\d+)/.exec(target.toLowerCase()) ?? [];
    return Number(version ?? 0) >= (TOP_LEVEL_AWAIT[name] ?? 0);
  });
}

/**
 * A library's users, a classic script and a build of one file cannot be relied on to fetch more files. Of several script
 * entries, each has to wait for its own texts.
 */
export function allowsSplit({ config: { build } }: Pick<Environment, "config">): boolean {
  const { input = [], output = [] } = build.rollupOptions;
  const isSplitModules = [output].flat().every((options) => {
    const { format = "es", inlineDynamicImports, codeSplitting } = options;
    return ["es", "esm", "module"].includes(format) && !inlineDynamicImports && codeSplitting !== false;
  });
  const entries = typeof input === "string" ? [input] : Object.values(input);
  const needsAwait = entries.length > 1 && entries.some((entry) => !entry.endsWith(".html"));
  return !build.lib && isSplitModules && (!needsAwait || hasTopLevelAwait(build.target));
}
