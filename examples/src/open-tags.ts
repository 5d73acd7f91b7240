import { findIndex, removeUpTo, type Stack } from '@lifofifo/contract';

/** Closes the innermost open `name` and the tags inside it, and returns them. A stray name closes none. */
export function closeTag(openTags: Stack<string>, name: string): string[] {
  const depth = findIndex(openTags, (tag) => tag === name);
  return removeUpTo(openTags, depth + 1);
}
