import { type ListEnds, Node, type Occupant } from './node';

/** A list that can be walked. */
export interface WalkableList<T> extends ListEnds<T> {
  /** The cursor of the walks that have no node behind them. */
  endCursor: Cursor<T> | undefined;
  /**
   * The cursor of the walk that stepped last. It has a node, but that node does not point back to
   * it.
   */
  cachedCursor: Cursor<T> | undefined;
}

/**
 * The position of some walks: just past `node`, or if that is undefined, at the end that they came
 * from.
 *
 *   walk → cursor ⇄ node        walk → cursor → parent → cursor ⇄ node
 *
 *   each node, and the pair of ends, has at most one cursor for each direction
 *   a cursor's node is in its list, so a walk keeps no removed value alive
 *   nothing points to a walk, or from a parent to its children, so both can be collected
 *
 * All the walks at one node share a cursor, so a change moves them in one step. When that brings two
 * cursors to the same node, they merge. This is union-find, with union by rank and path compression: a
 * walk calls `find` to learn which cursor now stands for its own.
 *
 * A cursor is attached when its node points to it. The cursor of the walk that stepped last is
 * cached in the list instead, because attaching a new object to each node in turn would make a
 * step several times slower. Any change that needs the cursors attaches that one first.
 */
export class Cursor<T> implements Occupant<T> {
  readonly list: WalkableList<T>;
  readonly forwards: boolean;
  node: Node<T> | undefined = undefined;
  /**
   * A node has room for one pointer to a cursor, but may have a cursor for each direction. So it points to
   * the first, and this field of the first points to the second.
   */
  opposite: Cursor<T> | undefined = undefined;
  /** Set when the list is reversed. */
  isInvalid = false;
  /** How many walks stand here, including abandoned ones. */
  private walks = 1;
  private parent: Cursor<T> | undefined = undefined;
  private rank = 0;

  constructor(list: WalkableList<T>, forwards: boolean) {
    this.list = list;
    this.forwards = forwards;
  }

  /** The cursor that this one has been merged into, or else this one. */
  find(): Cursor<T> {
    return this.parent === undefined ? this : (this.parent = this.parent.find());
  }

  /** The node that a step from here gives. */
  ahead(): Node<T> | undefined {
    const { node, forwards } = this;
    if (node === undefined) return forwards ? this.list.head : this.list.tail;
    return forwards ? node.next : node.prev;
  }

  /** Gives one of the walks a detached cursor of its own. The last walk here gets this cursor. */
  leave(): Cursor<T> {
    if (this.walks === 1) return detach(this.list, this.node, this.forwards)!;
    this.walks--;
    return new Cursor(this.list, this.forwards);
  }

  /** Attaches this detached cursor just past `node`. Returns it, or the cursor that it merged into. */
  attach(node: Node<T> | undefined): Cursor<T> {
    const { list } = this;
    const cursor = detach(list, node, this.forwards)?.union(this) ?? this;
    cursor.node = node;
    cursor.opposite = cursorAt(list, node);
    setCursor(list, node, cursor);
    return cursor;
  }

  /**
   * Union by rank keeps the chains of merged cursors short, and so limits what an idle walk keeps
   * alive.
   */
  private union(other: Cursor<T>): Cursor<T> {
    if (this.rank < other.rank) return other.union(this);
    this.rank = Math.max(this.rank, other.rank + 1);
    this.walks += other.walks;
    other.node = undefined;
    return (other.parent = this);
  }
}

/** Attaches the cached cursor to its node, if there is such a cursor. */
export function attachCached<T>(list: WalkableList<T>): void {
  const cursor = list.cachedCursor;
  list.cachedCursor = undefined;
  cursor?.attach(cursor.node);
}

/**
 * Moves the walks of one direction from one node to another. No node means the end that they came
 * from.
 */
export function moveWalks<T>(
  list: WalkableList<T>,
  forwards: boolean,
  from: Node<T> | undefined,
  to: Node<T> | undefined,
): void {
  detach(list, from, forwards)?.attach(to);
}

/** Makes the next step of each walk at a node, or at the ends, throw. */
export function invalidate<T>(list: WalkableList<T>, node: Node<T> | undefined): void {
  for (let cursor = cursorAt(list, node); cursor; cursor = cursor.opposite) {
    cursor.isInvalid = true;
    cursor.node = undefined;
    setCursor(list, node, undefined);
  }
}

/** Detaches and returns a node's cursor for one direction, if it has one. */
function detach<T>(
  list: WalkableList<T>,
  node: Node<T> | undefined,
  forwards: boolean,
): Cursor<T> | undefined {
  const first = cursorAt(list, node);
  if (first === undefined) return undefined;
  const second = first.opposite;
  first.opposite = undefined;
  if (first.forwards !== forwards) return second;
  setCursor(list, node, second);
  return first;
}

/** The first cursor attached to a node, or with no node, to the ends. */
function cursorAt<T>(list: WalkableList<T>, node: Node<T> | undefined): Cursor<T> | undefined {
  return node === undefined
    ? list.endCursor
    : (Node.occupantOf(list, node) as Cursor<T> | undefined);
}

function setCursor<T>(
  list: WalkableList<T>,
  node: Node<T> | undefined,
  cursor: Cursor<T> | undefined,
): void {
  if (node === undefined) list.endCursor = cursor;
  else Node.setOwner(node, cursor ?? list);
}
