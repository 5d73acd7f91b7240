import { describeBursts } from '@lifofifo/testing';

describeBursts('ArrayQueue', 'enqueue', 'dequeue');
