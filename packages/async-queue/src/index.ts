export { AsyncQueue } from './async-queue';
export { ClosedError } from './closed-error';
export type { AsyncQueueOptions } from './options';
