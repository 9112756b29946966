/** Compiles before a build, and whenever the catalog changes under a development server. */
import { resolve } from "node:path";
import { type DevEnvironment, normalizePath, type Plugin, type ViteDevServer } from "vite";
import { summarize } from "../../tools/compile/problems.ts";
import { createOverlay } from "./overlay.ts";
import { isPage } from "./page-modules.ts";
import { isGenerated, type Output, type Project } from "./project.ts";

/** Updates the modules of a page that use a changed message. */
export type UsersUpdater = (environment: DevEnvironment, before: Output, after: Output) => Promise<void>;

/**
 * When to look after a file's event, in milliseconds. The first lets an editor finish writing. The second is for
 * a write that follows so soon that the watcher drops its event.
 */
const DELAYS = [15, 120];

const isWithin = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`);

export function compilePlugin(project: Project, updateUsers: UsersUpdater): Plugin {
  let timers: NodeJS.Timeout[] = [];
  let updating = Promise.resolve();
  const mayBeInput = (file: string): boolean =>
    project.inputs.files.includes(file) ||
    (!isGenerated(file, project.output) && project.inputs.folders.some((folder) => isWithin(file, folder)));

  return {
    name: "mf2kit",
    enforce: "pre",

    async buildStart() {
      if (this.environment.mode !== "build") return;
      await project.refresh(this.environment.getTopLevelConfig());
      const { root, build } = this.environment.config;
      const outDir = normalizePath(resolve(root, build.outDir));
      // Watching a folder that holds the build would start a build after each build.
      const folders = project.inputs.folders.filter((folder) => !isWithin(outDir, folder));
      if (this.meta.watchMode)
        for (const path of [...project.inputs.files, ...folders]) this.addWatchFile(path);
      const warning = summarize(project.problems, "warning");
      if (warning) this.warn(warning.message);
      const error = summarize(project.problems, "error");
      if (error) this.error({ ...error, id: error.loc?.file });
    },

    // An id such as "a.b" is the name of an export, which an old target lacks. The bundler links those names away.
    onLog(_level, { code, id = "" }) {
      const isOurs = id.startsWith("\0virtual:mf2kit/") || isGenerated(id, project.output);
      return !(isOurs && code === "TOLERATED_TRANSFORM");
    },

    async configureServer(server) {
      const overlay = createOverlay(server);
      const watchInputs = (): unknown =>
        server.watcher.add([...project.inputs.files, ...project.inputs.folders]);
      const report = (): void => {
        watchInputs();
        overlay.show(project.problems);
      };
      const update = async (): Promise<void> => {
        const before = project.output;
        try {
          if (!(await project.refresh(server.config))) return;
          if (project.output) await updateModules(server, before, project.output, updateUsers);
          report();
        } catch (error) {
          watchInputs();
          overlay.show([{ severity: "error", message: (error as Error).message }]);
        }
      };
      await project.refresh(server.config);
      report();
      server.watcher.on("all", (_event, path) => {
        if (!mayBeInput(normalizePath(path))) return;
        timers.forEach(clearTimeout);
        timers = DELAYS.map((delay) => setTimeout(() => (updating = updating.then(update)), delay));
      });
    },

    // These files have had their update when they were written.
    hotUpdate: ({ file }) => (isGenerated(file, project.output) ? [] : undefined),

    async closeBundle() {
      timers.forEach(clearTimeout);
      await updating;
    },
  };
}

async function updateModules(
  server: ViteDevServer,
  before: Output | undefined,
  after: Output,
  updateUsers: UsersUpdater,
): Promise<void> {
  // The functions import the helpers, which therefore go first.
  const paths = new Set(["helpers.js", ...after.files.keys()]);
  const changed = [...paths].filter((path) => before?.files.get(path) !== after.files.get(path));
  for (const environment of Object.values(server.environments)) {
    const { moduleGraph } = environment;
    if (before?.basis !== after.basis) {
      moduleGraph.invalidateAll();
      environment.hot.send({ type: "full-reload" });
      continue;
    }
    // One that is in the graph only for an `import()` has never run. Its update would make later ones load the
    // modules above it a second time, and the app's locale store is among those.
    const modules = changed
      .flatMap((path) => [...(moduleGraph.getModulesByFile(`${after.folder}/${path}`) ?? [])])
      .filter(({ isSelfAccepting }) => isSelfAccepting !== undefined);
    // They import each other, so none may be served from the cache once the first update is out.
    for (const module of modules) moduleGraph.invalidateModule(module);
    const hasStandIns = isPage(environment);
    for (const module of modules)
      if (!hasStandIns || module.id !== after.functionsId) await environment.reloadModule(module);
    if (hasStandIns) await updateUsers(environment, before, after);
  }
}
