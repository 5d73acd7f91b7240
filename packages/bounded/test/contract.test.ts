import { describeDeque, describeQueue, describeStack } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { BoundedDeque, BoundedQueue, BoundedStack } from '../src';

const capacity = 1e9;

describe.each(['throw', 'evict'] as const)("with room, under '%s'", (overflow) => {
  describeQueue(
    'BoundedQueue',
    { describe, it },
    (values) => new BoundedQueue({ capacity, overflow }, values),
  );
  describeDeque(
    'BoundedDeque',
    { describe, it },
    (values) => new BoundedDeque({ capacity, overflow }, values),
  );
  describeStack(
    'BoundedStack',
    { describe, it },
    (values) => new BoundedStack({ capacity, overflow }, values),
  );
});

for (const Class of [BoundedDeque, BoundedQueue, BoundedStack]) describeClass(Class);
