export { coupledSections, lengths, loads, rigidities, twists } from "./arbitraries.ts";
