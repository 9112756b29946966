/** Shows a catalog's problems on the terminal, and its errors on every open page, until they are mended. */
import type { ErrorPayload, HotPayload, ViteDevServer } from "vite";
import { type Problem, summarize } from "../../tools/compile/problems.ts";

/** Any update closes the overlay. A page reloads if its first one finds an overlay, so one goes before each error. */
const NO_UPDATES: HotPayload = { type: "update", updates: [] };

export function createOverlay(server: ViteDevServer): { show(problems: Problem[]): void } {
  const { logger } = server.config;
  let shown: ErrorPayload | undefined;
  let printed = new Set<string>();

  server.ws.on("connection", (socket) => {
    if (shown) for (const payload of [NO_UPDATES, shown]) socket.send(JSON.stringify(payload));
  });

  return {
    show(problems) {
      const fresh = problems.filter(({ message }) => !printed.has(message));
      printed = new Set(problems.map(({ message }) => message));
      const warning = summarize(fresh, "warning");
      if (warning) logger.warn(`[mf2kit] ${warning.message}`, { timestamp: true });

      const error = summarize(problems, "error");
      if (error && fresh.some(({ severity }) => severity === "error"))
        logger.error(`[mf2kit] ${error.message}\n${error.frame ?? ""}`, { timestamp: true });
      if (shown || error) server.ws.send(NO_UPDATES);
      shown = error && { type: "error", err: { ...error, plugin: "mf2kit", id: error.loc?.file, stack: "" } };
      // With no page open, Vite would keep the error for the next one, even once it is mended.
      if (shown && server.ws.clients.size > 0) server.ws.send(shown);
    },
  };
}
