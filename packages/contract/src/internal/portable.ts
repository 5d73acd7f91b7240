// The subpath `@lifofifo/contract/internal/portable`, which earlier releases of `compat` import at run
// time. It is closed, as published.ts is. It is a separate file because webpack 4 must be able to parse it.
export {
  BaseIterator,
  className,
  INSPECT,
  type InspectArguments,
  printCollection,
  show,
} from '@lifofifo/common';
