// The part of `internal` that old toolchains can read, for the drop-in classes of `compat`. These
// modules have no class field, `?.` or `??`, which webpack 4 cannot parse.
export { BaseIterator } from './base-iterator';
export { className, INSPECT, type InspectArguments, printCollection } from './print';
export { show } from './show';
