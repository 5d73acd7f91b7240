export { describeDeque, describeQueue, describeStack } from './describe';
export type { SuiteOptions } from './options';
