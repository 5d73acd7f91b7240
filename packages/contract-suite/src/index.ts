export { describeQueue, describeStack } from './describe';
