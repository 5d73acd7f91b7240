declare module 'fast-fifo' {
  export default class FIFO {
    push(value: unknown): void;
    shift(): unknown;
  }
}

declare module 'double-ended-queue' {
  export default class Deque {
    push(...values: unknown[]): number;
    unshift(value: unknown): number;
    pop(): unknown;
    shift(): unknown;
    get(index: number): unknown;
  }
}

declare module 'p-fifo' {
  export default class Fifo<T> {
    push(value: T): Promise<void>;
    shift(): Promise<T>;
  }
}
