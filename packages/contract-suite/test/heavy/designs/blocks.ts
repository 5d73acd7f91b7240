import { AbstractQueue, AbstractStack } from '@lifofifo/contract';

/** A queue on a list of blocks of `at` slots, which keeps the last emptied block as a spare. */
export const blockQueue = (fault, at) => {
  const pool: unknown[][] = [];
  return class BlockQueue extends AbstractQueue<unknown> {
    blocks: unknown[][] = [[]];
    head = 0;
    count = 0;
    spare: unknown[] | undefined;
    losesNext = false;

    constructor(values = []) {
      super();
      this.load(values);
    }
    get size() {
      return this.count;
    }
    newBlock() {
      if (fault === 'leaves a block in a pool that it shares' && pool.length > 0) return pool[0];
      const block = this.spare ?? [];
      if (fault !== 'uses its spare block twice') this.spare = undefined;
      return block;
    }
    insert(value) {
      const position = this.head + this.count++;
      if (position === this.blocks.length * at) this.blocks.push(this.newBlock());
      this.blocks.at(-1)![position % at] = this.losesNext ? undefined : value;
      this.losesNext = false;
    }
    extract() {
      const value = this.blocks[0][this.head++];
      this.count--;
      if (this.head === at) {
        this.spare = pool[0] = this.blocks.shift()!;
        this.head = 0;
        this.losesNext =
          this.count === 0 && fault === 'loses a value after emptying at the end of a block';
      }
      return value;
    }
    read(index) {
      const position = this.head + index;
      return this.blocks[Math.floor(position / at)][position % at];
    }
    includes(value) {
      const searchesSpare = fault === 'searches its spare block' && value !== undefined;
      return super.includes(value) || (searchesSpare && !!this.spare?.includes(value));
    }
    toArray() {
      const endsOnBoundary = this.count > 0 && (this.head + this.count) % at === 0;
      const values = super.toArray();
      return endsOnBoundary && fault === 'skips a last block that is exactly full'
        ? values.slice(0, -at)
        : values;
    }
    clear() {
      const { blocks } = this;
      const kept = fault === 'keeps later blocks after clear()' ? blocks.slice(1) : [];
      super.clear();
      this.blocks.push(...kept);
      return this;
    }
    clone() {
      const copy = super.clone();
      if (fault === 'shares its spare block with a clone') copy.spare = this.spare;
      return copy;
    }
  };
};

blockQueue.faults = [
  'loses a value after emptying at the end of a block',
  'uses its spare block twice',
  'leaves a block in a pool that it shares',
  'searches its spare block',
  'skips a last block that is exactly full',
  'keeps later blocks after clear()',
  'shares its spare block with a clone',
];

/** A stack on a list of blocks of `at` slots, which keeps its emptied blocks. */
export const blockStack = (fault, at) =>
  class BlockStack extends AbstractStack<unknown> {
    blocks: unknown[][] = [];
    count = 0;
    cameDown = false;

    constructor(values = []) {
      super();
      this.load(values);
    }
    get size() {
      return this.count;
    }
    isOnBoundary(name) {
      return fault === name && this.count > 0 && this.count % at === 0;
    }
    insert(value) {
      const block = Math.floor(this.count / at);
      const overwrites =
        this.cameDown && this.isOnBoundary('overwrites the block below after popping to it');
      if (overwrites) this.blocks[block - 1][0] = value;
      (this.blocks[block] ??= [])[this.count++ % at] = value;
      this.cameDown = false;
    }
    extract() {
      const value = this.read(0);
      this.count--;
      this.cameDown = true;
      return value;
    }
    read(index) {
      const position = this.count - 1 - index;
      return this.blocks[Math.floor(position / at)][position % at];
    }
    peek() {
      return this.cameDown && this.isOnBoundary('peeks into an emptied block')
        ? undefined
        : super.peek();
    }
    swap() {
      return fault === 'does not swap across two blocks' && this.count > at && this.count % at === 1
        ? this
        : super.swap();
    }
    duplicate() {
      return this.isOnBoundary('duplicates nothing into a new block')
        ? this.push(undefined)
        : super.duplicate();
    }
    reverse() {
      return this.isOnBoundary('does not reverse blocks that are exactly full')
        ? this
        : super.reverse();
    }
    includes(value) {
      const emptied =
        fault === 'searches its emptied blocks' && this.blocks.length > 1
          ? this.blocks.at(-1)!
          : [];
      return super.includes(value) || emptied.includes(value);
    }
    clone() {
      const copy = super.clone();
      const full = Math.floor(this.count / at);
      if (fault === 'shares its full blocks with a clone') {
        copy.blocks.splice(0, full, ...this.blocks.slice(0, full));
      }
      if (fault === 'shares its emptied blocks with a clone') {
        copy.blocks.push(...this.blocks.slice(Math.max(copy.blocks.length, 1)));
      }
      return copy;
    }
  };

blockStack.faults = [
  'overwrites the block below after popping to it',
  'peeks into an emptied block',
  'does not swap across two blocks',
  'duplicates nothing into a new block',
  'does not reverse blocks that are exactly full',
  'searches its emptied blocks',
  'shares its full blocks with a clone',
  'shares its emptied blocks with a clone',
];
