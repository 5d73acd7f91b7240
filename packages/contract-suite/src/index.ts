export { describeDeque, describeQueue, describeStack } from './describe';
