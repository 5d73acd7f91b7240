export { describeBursts } from './bursts';
export { describeClass } from './class-promises';
export { fail } from './fail';
export { describeLongArrays } from './long-arrays';
export { collected, runBuilt } from './memory';
export { describeMemory } from './memory-promises';
export { describePrinting } from './printing';
export { range } from './range';
export { describeStackOverflow } from './stack-overflow';
