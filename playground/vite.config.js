import { defineConfig } from "vite";
import { leaveOutPlugin } from "../build/left-out.js";

export default defineConfig({
  // With relative addresses, the built page works under any path.
  base: "./",
  plugins: [{ ...leaveOutPlugin, apply: "build", enforce: "pre" }],
  // The page shows every syntax at once, so one file is the fewest bytes and requests.
  build: {
    chunkSizeWarningLimit: 1200,
    rolldownOptions: {
      shimMissingExports: true,
      onLog: (level, log, print) => log.code === "SHIMMED_EXPORT" || print(level, log),
      output: { codeSplitting: false },
    },
  },
});
