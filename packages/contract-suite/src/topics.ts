import { adding } from './cases/adding';
import {
  aroundThresholds,
  editsAroundThresholds,
  otherEndsAroundThresholds,
} from './cases/around-thresholds';
import { changeDuringIteration } from './cases/change-during-iteration';
import { copying } from './cases/copying';
import { dequeChanges } from './cases/deque/changes';
import { bothEnds } from './cases/deque/ends';
import { byIndex } from './cases/deque/indexes';
import { layouts } from './cases/deque/layouts';
import { ranges } from './cases/deque/ranges';
import { searching } from './cases/deque/searching';
import { dequeSequences } from './cases/deque/sequences';
import { draining } from './cases/draining';
import { iterating } from './cases/iterating';
import { longLives, longLivesAtOtherEnds } from './cases/long-lives';
import { longRuns } from './cases/long-runs';
import { reading } from './cases/reading';
import { removing } from './cases/removing';
import { reordering } from './cases/reordering';
import { shortSequences } from './cases/short-sequences';
import type { Cases } from './context';
import type { Kind } from './kind';

const SHARED: Record<string, Cases> = {
  reading,
  adding,
  removing,
  iterating,
  'a change during iteration': changeDuringIteration,
  draining,
  copying,
  'short sequences': shortSequences,
  'around thresholds': aroundThresholds,
  'long lives': longLives,
  'long runs': longRuns,
};

/** The groups of tests for each kind of collection, by the name that they are reported under. */
export const TOPICS: Record<Kind['name'], Record<string, Cases>> = {
  Queue: SHARED,
  Stack: { ...SHARED, reordering, 'around thresholds, edited': editsAroundThresholds },
  Deque: {
    ...SHARED,
    'both ends': bothEnds,
    'by index': byIndex,
    searching,
    ranges,
    'in every layout': layouts,
    'an edit during iteration': dequeChanges,
    'around thresholds, edited': editsAroundThresholds,
    'around thresholds, at the other ends': otherEndsAroundThresholds,
    'long lives, at the other ends': longLivesAtOtherEnds,
    'sequences of edits': dequeSequences,
  },
};
