import { describeBursts } from '@lifofifo/testing';

describeBursts('ArrayDeque', 'pushBack', 'popFront');
describeBursts('ArrayDeque', 'pushFront', 'popFront');
