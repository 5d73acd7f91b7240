import { show } from '@lifofifo/common';
import { type ListEnds, type ListNode, Node } from './node';

/** Checks an argument that must be a node of this list. */
export function ownNode<T>(list: ListEnds<T>, method: string, node: ListNode<T>): Node<T> {
  if (Node.isIn(list, node)) return node;
  throw new TypeError(
    `${method}() takes a node of this list, but got ${Node.describeForeign(node)}. Check with hasNode().`,
  );
}

/** Checks an argument that may be a node of any list, or of none. */
export function anyNode<T>(method: string, node: ListNode<T>): Node<T> {
  if (Node.is<T>(node)) return node;
  throw new TypeError(
    `${method}() takes a node to put in, but got ${show(node)}. For a value, use ${method.replace(/Node/, '')}().`,
  );
}
