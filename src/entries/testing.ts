/** `mf2kit/testing`: fast-check arbitraries for valid trees. */
export { bundleArbitrary, messageArbitrary, patternArbitrary } from "../testing/arbitraries.ts";
