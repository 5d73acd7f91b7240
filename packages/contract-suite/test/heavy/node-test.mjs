import { describe, it } from 'node:test';
import { describeQueue, describeStack } from '@lifofifo/contract-suite';
import { PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';

describeStack('PlainStack', { describe, it }, (values) => new PlainStack(values));
describeQueue('PlainQueue', { describe, it }, (values) => new PlainQueue(values));
