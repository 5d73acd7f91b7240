export { describeClass } from './class-promises';
export { describeConstruction } from './construction';
export { describeLongArrays } from './long-arrays';
export { collected, runBuilt } from './memory';
export { describePrinting } from './printing';
export { range } from './range';
export { describeBursts } from './bursts';
