declare module 'fast-fifo' {
  export default class FIFO {
    push(value: unknown): void;
    shift(): unknown;
  }
}
