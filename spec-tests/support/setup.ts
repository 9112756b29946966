import fc from "fast-check";

// Properties are seeded and quick. `npm run fuzz` sets both variables to run them at length.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 2026),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
});
