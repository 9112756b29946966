/** `mf2kit/testing`: fast-check arbitraries for valid trees. */
export { bundleArbitrary, messageArbitrary, patternArbitrary } from "../adapters/testing/arbitraries.ts";
