import { type Chain, Node } from './node';

/**
 * Where some walks stand: just past `node`, or with no node, at the end that they came from.
 *
 *   walk → place ⇄ node        walk → place → mergedInto → place ⇄ node
 *
 *   a node, and a chain's pair of ends, has at most one place for each direction
 *   a place's node is in its chain, so a walk keeps no removed value alive
 *   nothing points to a walk, or from a place to those merged into it, so both can be collected
 *
 * The walks at one node share its place, so a change moves all of them in one step.
 *
 * One place is loose: that of the walk that stepped last. The chain points to it, and its node does
 * not. Pointing each node in turn to a young place would make a step several times slower.
 */
export class Place<T> {
  readonly chain: Chain<T>;
  readonly forwards: boolean;
  node: Node<T> | undefined = undefined;
  /** Its node points to one place. This is the other direction's. */
  opposite: Place<T> | undefined = undefined;
  /** Set once the list has been reversed under it. */
  stranded = false;
  /** How many walks stand here, abandoned ones too. */
  private walks = 1;
  private mergedInto: Place<T> | undefined = undefined;
  /** The most merges that lead here one after another. Each one more takes twice as many places. */
  private height = 0;

  constructor(chain: Chain<T>, forwards: boolean) {
    this.chain = chain;
    this.forwards = forwards;
  }

  /** The place that this one has become. */
  current(): Place<T> {
    return this.mergedInto === undefined ? this : (this.mergedInto = this.mergedInto.current());
  }

  /** The node that a step from here gives. */
  ahead(): Node<T> | undefined {
    const { node, forwards } = this;
    if (node === undefined) return forwards ? this.chain.head : this.chain.tail;
    return forwards ? node.next : node.prev;
  }

  /** One walk leaves, and gets a place that no node points to. The last one takes this place with it. */
  leave(): Place<T> {
    if (this.walks === 1) return lift(this.chain, this.node, this.forwards)!;
    this.walks--;
    return new Place(this.chain, this.forwards);
  }

  /** Puts a place that no node points to just past `node`. Returns it, or the one that it merged into. */
  standPast(node: Node<T> | undefined): Place<T> {
    const { chain } = this;
    const place = lift(chain, node, this.forwards)?.merge(this) ?? this;
    place.node = node;
    place.opposite = Node.placeAt(chain, node);
    Node.setPlace(chain, node, place);
    return place;
  }

  /** The lower goes into the higher, so that a walk that is held keeps no long trail of places. */
  private merge(other: Place<T>): Place<T> {
    if (this.height < other.height) return other.merge(this);
    this.height = Math.max(this.height, other.height + 1);
    this.walks += other.walks;
    other.node = undefined;
    return (other.mergedInto = this);
  }
}

/** Ties the loose place to its node, if there is one. */
export function tie<T>(chain: Chain<T>): void {
  const place = chain.loosePlace;
  chain.loosePlace = undefined;
  place?.standPast(place.node);
}

/** Moves the walks of one direction from a node to another. No node means the end that they came from. */
export function shift<T>(
  chain: Chain<T>,
  forwards: boolean,
  from: Node<T> | undefined,
  to: Node<T> | undefined,
): void {
  lift(chain, from, forwards)?.standPast(to);
}

/** Ends the walks at a node, or at the ends, since their direction is lost. */
export function strand<T>(chain: Chain<T>, node: Node<T> | undefined): void {
  for (let place = Node.placeAt(chain, node); place; place = place.opposite) {
    place.stranded = true;
    place.node = undefined;
    Node.setPlace(chain, node, undefined);
  }
}

/** Takes a node's place of one direction away from it, if it has one. */
function lift<T>(
  chain: Chain<T>,
  node: Node<T> | undefined,
  forwards: boolean,
): Place<T> | undefined {
  const first = Node.placeAt(chain, node);
  if (first === undefined) return undefined;
  const second = first.opposite;
  first.opposite = undefined;
  if (first.forwards !== forwards) return second;
  Node.setPlace(chain, node, second);
  return first;
}
