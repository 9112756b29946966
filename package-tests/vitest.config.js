import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["package-tests/*.test.ts"],
    globalSetup: ["package-tests/install.ts"],
    testTimeout: 600_000,
  },
});
