import { describeBursts } from '@lifofifo/testing';

describeBursts('ArrayStack', 'push', 'pop');
