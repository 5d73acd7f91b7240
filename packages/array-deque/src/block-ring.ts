import { eachRun, MIN_SLOTS, newSlots, type Slots, Watch } from '@lifofifo/contract/internal';
import { blockAt, type Blocks, newBlocks, PAGE, placeOf, release, roomIn } from './blocks';

/** The middle of a page, so that neither end starts at an edge. */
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

/** A larger span shrinks without delay. That only copies the list of blocks, which is worth giving back. */
const MAX_DELAYED_SPAN = 64 * PAGE;

/**
 * A row of positions whose two ends move, and the blocks beneath it.
 *
 *   front                       back
 *   [ . . a b ]   [ c d e f ]   [ g h . . ]
 *         ↑ head                      ↑ tail
 *
 *   size = tail - head ≤ room
 *   front and back are the blocks of positions head and tail - 1
 *
 * A step that stays within an end's page, and within the room, may touch those fields alone. Every
 * other one goes through `moveEnds`, which also brings head back within one span, so no position
 * grows with use.
 */
export abstract class Row<T> {
  protected front = newSlots<T>();
  protected back = this.front;
  head = ORIGIN;
  tail = ORIGIN;
  protected room = MIN_SLOTS;
  /** PAGE_MASK; or 0 while there is a watch, which makes every position look like a page's edge. */
  protected edge = PAGE_MASK;
  /** The same for adding. In a lone block it is NO_BOUNDARIES, since all pages share that block. */
  protected addEdge = NO_BOUNDARIES;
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
    this.edge = this.addEdge = 0;
    return (this.lastWatch = Watch.renew(this.lastWatch));
  }

  clear(): void {
    if (this.size > 0) this.noteChange();
    this.settle(newBlocks(MIN_SLOTS), ORIGIN, 0);
  }

  /** Becomes a copy of another of its class. */
  copy(other: this): void {
    const blocks = other.blocks().map((slots) => slots?.slice());
    this.settle(blocks, other.head, other.size);
  }

  protected noteChange(): void {
    this.lastWatch?.expire();
    this.edge = PAGE_MASK;
  }

  /**
   * Makes these positions the ends, over slots that are empty. Afterwards the positions may all be
   * a whole span away, so read `head` and `tail` again.
   */
  protected moveEnds(head: number, tail: number): void {
    this.noteChange();
    let blocks = this.blocks();
    if (head > this.head) release(blocks, this.head, head);
    if (tail < this.tail) release(blocks, tail - 1 + PAGE, this.tail - 1 + PAGE);
    const span = this.spanFor(tail - head);
    if (span !== this.span()) {
      blocks = this.respan(Math.max(head, this.head), Math.min(tail, this.tail), span);
    }
    this.settle(blocks, head, tail - head);
  }

  /** Grows a lone block for `size` values in one step, where adding them would double it many times. */
  protected reserve(size: number): void {
    const wanted = Math.min(size, PAGE);
    if (wanted <= this.room) return;
    this.noteChange();
    this.settle(this.respan(this.head, this.tail, this.spanFor(wanted)), this.head, this.size);
  }

  private spanFor(size: number): number {
    let span = this.span();
    if (size > roomIn(span)) {
      this.shrinkDelay = this.hasShrunk ? CHECKS_BETWEEN_BURSTS : 0;
      while (size > roomIn(span)) span *= 2;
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

  /** A range of positions in storage of another span. Between rings of blocks, no value is copied. */
  private respan(start: number, end: number, span: number): Blocks<T> {
    const blocks = newBlocks<T>(span);
    const keepsBlocks = span > PAGE && this.span() > PAGE;
    // A run lies within one page, so it goes to one block.
    eachRun(this, start, end, (slots, from, to, offset) => {
      let position = start + offset;
      if (keepsBlocks) {
        blocks[placeOf(blocks, position)] = slots;
      } else {
        const target = blockAt(blocks, position);
        while (from < to) target[position++ & (target.length - 1)] = slots[from++];
      }
    });
    return blocks;
  }

  private settle(blocks: Blocks<T>, head: number, size: number): void {
    this.blockList = blocks;
    this.head = head & (blocks.length * PAGE - 1);
    this.tail = this.head + size;
    this.front = blockAt(blocks, this.head);
    this.back = blockAt(blocks, this.tail - 1);
    this.room = roomIn(this.span());
    if (this.edge !== 0) this.addEdge = blocks.length > 1 ? PAGE_MASK : NO_BOUNDARIES;
  }

  private blocks(): Blocks<T> {
    return (this.blockList ??= [this.front]);
  }

  private span(): number {
    return this.blocks().length * this.front.length;
  }
}
