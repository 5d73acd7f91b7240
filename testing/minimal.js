// The least that a subclass of each abstract class can be. The primitives check their preconditions.

/** `contract` is that package's exports, from its source or from its build. */
export function minimalClasses({ AbstractDeque, AbstractQueue, AbstractStack }) {
  const onArray = (Base) =>
    class extends Base {
      /** In removal order. */
      items = [];

      constructor(values) {
        super();
        this.load(values);
      }
      get size() {
        return this.items.length;
      }
      insert(value) {
        this.items.push(value);
      }
      extract() {
        this.checked(0);
        return this.items.shift();
      }
      read(index) {
        return this.items[this.checked(index)];
      }
      checked(index) {
        if (index >= 0 && index < this.size && index % 1 === 0) return index;
        throw new Error(`A primitive was called for index ${index}, at size ${this.size}.`);
      }
    };

  class MinimalQueue extends onArray(AbstractQueue) {}

  class MinimalStack extends onArray(AbstractStack) {
    insert(value) {
      this.items.unshift(value);
    }
  }

  class MinimalDeque extends onArray(AbstractDeque) {
    insertFront(value) {
      this.items.unshift(value);
    }
    extractBack() {
      this.checked(0);
      return this.items.pop();
    }
    write(index, value) {
      this.items[this.checked(index)] = value;
    }
  }

  return { MinimalQueue, MinimalStack, MinimalDeque };
}
