import { BaseIterator } from '@lifofifo/contract/internal';
import type { Chain, Node } from './node';
import { Place, tie } from './place';

/** Gives a chain's nodes, and goes on through changes. */
export class Walk<T> extends BaseIterator<Node<T>> {
  /** Dropped at the end, so that a finished walk stays finished. */
  private place: Place<T> | undefined;
  /** Until then the chain does not know of its place, and so no change moves it. */
  private begun: boolean;

  /** Begins now if it starts past a node, and else at its first step. */
  constructor(chain: Chain<T>, forwards: boolean, past?: Node<T>) {
    super();
    const place = new Place(chain, forwards);
    this.begun = past !== undefined;
    this.place = this.begun ? place.standPast(past) : place;
  }

  next(): IteratorResult<Node<T>> {
    const value = this.place && this.step(this.place);
    return { value, done: value === undefined } as IteratorResult<Node<T>>;
  }

  private step(from: Place<T>): Node<T> | undefined {
    const place = from === from.chain.loosePlace ? from : this.loosen(from);
    const node = (place.node = place.ahead());
    if (node === undefined) this.place = place.chain.loosePlace = undefined;
    return node;
  }

  /** Takes a place of its own, where it stands, and makes that the loose one. */
  private loosen(from: Place<T>): Place<T> {
    tie(from.chain);
    const shared = from.current();
    if (shared.stranded) {
      throw new TypeError('The list was reversed during a walk, which has no direction left.');
    }
    const place = this.begun ? shared.leave() : shared;
    this.begun = true;
    place.node = shared.node;
    return (this.place = place.chain.loosePlace = place);
  }
}
