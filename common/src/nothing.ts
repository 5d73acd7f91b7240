/**
 * A removal from an empty store returns `NOTHING[0]`, and not a literal `undefined`. Bun's engine
 * counts a literal as a possible result even if that line has never run, and the caller then does
 * its integer arithmetic, such as `%`, in floating point. It counts an array read only once that
 * read has run.
 */
export const NOTHING: undefined[] = [undefined];
