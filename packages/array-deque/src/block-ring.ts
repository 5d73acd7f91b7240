import {
  forEachSegment,
  lengthFor,
  MIN_SLOTS,
  newSlots,
  type Slots,
  Watch,
} from '@lifofifo/common';
import { blockAt, type Blocks, newBlocks, PAGE, blockIndexOf, release, roomIn } from './blocks';

/** The middle of a page, so that neither end starts at a boundary. */
const ORIGIN = PAGE / 2;

/** `position & PAGE_MASK` is 0 at the first position of a page. */
const PAGE_MASK = PAGE - 1;

/** `position & NO_BOUNDARIES` is 0 at position 0 alone. */
const NO_BOUNDARIES = -1;

/**
 * A deque that grows again after it has shrunk is working in bursts. It is then found sparse this many
 * times before it shrinks, so that the copies cost nothing beside the work between them.
 */
const CHECKS_BETWEEN_BURSTS = 256;

/**
 * A larger span shrinks without delay. That only copies the list of blocks, which is worth giving
 * back.
 */
const MAX_DELAYED_SPAN = 64 * PAGE;

/**
 * The two ends of a deque, and the ring of blocks that holds the positions between them.
 *
 *   front                       back
 *   [ . . a b ]   [ c d e f ]   [ g h . . ]
 *         ↑ head                      ↑ tail
 *
 *   size = tail - head ≤ room
 *   front and back are the blocks of positions head and tail - 1, and no block lies outside them
 *   when it is empty, head is not at a page boundary, so front and back are one block
 *
 * An operation that stays within its end's page, and within the room, updates only those fields. Every
 * other operation calls `moveEnds`, which also rebases the positions so that they never overflow.
 *
 * Any call can overflow the call stack, as it does in an `onEvict` that keeps adding. So each method
 * makes its calls first, and then assigns the fields together.
 */
export abstract class BlockRing<T> {
  protected front = newSlots<T>();
  protected back = this.front;
  head = ORIGIN;
  tail = ORIGIN;
  protected room = MIN_SLOTS;
  /**
   * A removal takes the slow path when `position & removeMask` is 0. It is PAGE_MASK, except that an
   * iterator sets it to 0 to force the next change onto the slow path.
   */
  protected removeMask = PAGE_MASK;
  /** The same for adding. In a lone block it is NO_BOUNDARIES, since all pages share that block. */
  protected addMask = NO_BOUNDARIES;
  /** Made on first use: a deque that stays in its first block may never need it. */
  protected blockList: Blocks<T> | undefined = undefined;
  private hasShrunk = false;
  /** How many more times the span must be found sparse before it shrinks. */
  private shrinkDelay = 0;
  private lastWatch: Watch | undefined = undefined;

  get size(): number {
    return this.tail - this.head;
  }

  slotsAt(position: number): Slots<T> {
    return this.blockList === undefined ? this.front : blockAt(this.blockList, position);
  }

  /** Expires at the next change. */
  watch(): Watch {
    this.removeMask = this.addMask = 0;
    return (this.lastWatch = Watch.renew(this.lastWatch));
  }

  clear(): void {
    if (this.size > 0) this.noteChange();
    this.adopt(newBlocks(MIN_SLOTS), ORIGIN, 0);
  }

  /** Becomes a copy of another of its class. */
  copy(other: this): void {
    const blocks = other.blocks().map((slots) => slots?.slice());
    this.adopt(blocks, other.head, other.size);
  }

  protected noteChange(): void {
    this.lastWatch?.expire();
    this.removeMask = PAGE_MASK;
  }

  /**
   * Moves one end to a new position, and erases the slots that it gives up. It may rebase all
   * positions, so read `head` and `tail` again afterwards.
   */
  protected moveEnds(head: number, tail: number): void {
    const size = tail - head;
    this.fit(Math.max(size, this.size));
    const blocks = this.blocks();
    const start = size > 0 ? head : (this.head & ~PAGE_MASK) + ORIGIN;
    const front = blockAt(blocks, start);
    const back = blockAt(blocks, start + size - 1);
    if (head > this.head) release(blocks, this.head, head, front);
    else if (tail < this.tail) release(blocks, tail, this.tail, back);
    this.head = start & (blocks.length * PAGE - 1);
    this.tail = this.head + size;
    this.front = front;
    this.back = back;
    this.addMask = blocks.length > 1 ? PAGE_MASK : NO_BOUNDARIES;
  }

  /** Notes a change, and grows or shrinks the span for `size` values, which must be at least those held. */
  protected fit(size: number): void {
    this.noteChange();
    const span = this.chooseSpan(size);
    if (span !== this.span()) this.adopt(this.resizeSpan(span), this.head, this.size);
  }

  /** Grows a lone block for `size` values in one step, where adding them would double it many times. */
  protected reserve(size: number): void {
    const wanted = Math.min(size, PAGE);
    if (wanted > this.room) this.fit(wanted);
  }

  /**
   * Extends a new ring to `size` positions, on new blocks. A block from the pool is in V8's old
   * generation, where the write barrier doubles the time to shift its values.
   */
  protected allocate(size: number): void {
    if (size <= PAGE) {
      this.front = this.back = newSlots(lengthFor(size));
      this.room = this.front.length;
      this.tail += size;
      return;
    }
    this.moveEnds(this.head, this.head + size);
    const blocks = this.blocks();
    for (let position = this.head; position < this.tail; position += PAGE) {
      blocks[blockIndexOf(blocks, position)] ??= newSlots(PAGE);
    }
  }

  private chooseSpan(size: number): number {
    let span = this.span();
    if (size > roomIn(span)) {
      while (size > roomIn(span)) span *= 2;
      // One check of delay saves a deque that is drained once and dropped from copying its last values.
      this.shrinkDelay = this.hasShrunk ? CHECKS_BETWEEN_BURSTS : span > PAGE ? 1 : 0;
    } else if (size < span / 4 && span > MIN_SLOTS) {
      if (this.shrinkDelay > 0 && span <= MAX_DELAYED_SPAN) {
        this.shrinkDelay--;
        return span;
      }
      this.hasShrunk = true;
      while (size < span / 4 && span > MIN_SLOTS) span /= 2;
    }
    return span;
  }

  /** New storage of another span for the same positions. Between rings of blocks, no value is copied. */
  private resizeSpan(span: number): Blocks<T> {
    const blocks = newBlocks<T>(span);
    const keepsBlocks = span > PAGE && this.span() > PAGE;
    // A segment lies within one page, so it goes to one block.
    forEachSegment(this, this.head, this.tail, (slots, from, to, offset) => {
      let position = this.head + offset;
      if (keepsBlocks) return void (blocks[blockIndexOf(blocks, position)] = slots);
      const target = blockAt(blocks, position);
      const mask = target.length - 1;
      while (from < to) target[position++ & mask] = slots[from++];
    });
    return blocks;
  }

  private adopt(blocks: Blocks<T>, head: number, size: number): void {
    const front = blockAt(blocks, head);
    const back = blockAt(blocks, head + size - 1);
    this.room = roomIn(blocks.length * front.length);
    this.blockList = blocks;
    this.head = head;
    this.tail = head + size;
    this.front = front;
    this.back = back;
    if (this.removeMask !== 0) this.addMask = blocks.length > 1 ? PAGE_MASK : NO_BOUNDARIES;
  }

  private blocks(): Blocks<T> {
    return (this.blockList ??= [this.front]);
  }

  private span(): number {
    return this.blocks().length * this.front.length;
  }
}
