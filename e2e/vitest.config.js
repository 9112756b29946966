import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["e2e/**/*.test.ts"],
    // These need no packed package, and run in `npm test`.
    exclude: ["e2e/docs/*.test.ts", "**/node_modules/**"],
    globalSetup: ["e2e/support/install.ts"],
    // Installing the Next.js example builds dist/ anew, which the docs' examples read.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
