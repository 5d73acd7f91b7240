export { describeClass } from './class-promises';
export { describeConstruction } from './construction';
export { collected, runBuilt } from './memory';
export { range } from './range';
