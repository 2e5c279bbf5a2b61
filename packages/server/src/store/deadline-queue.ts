/** A binary min-heap on `due`. Adding the latest deadline, as a store nearly always does, takes one comparison. */
export class DeadlineQueue<Item extends { readonly due: number }> {
  readonly #heap: Item[] = [];

  add(item: Item): void {
    let index = this.#heap.length;
    while (index > 0) {
      const parentIndex = (index - 1) >> 1;
      const parent = this.#heap[parentIndex];
      if (parent === undefined || parent.due <= item.due) break;
      this.#heap[index] = parent;
      index = parentIndex;
    }
    this.#heap[index] = item;
  }

  /** Removes the earliest item, if its time has come. */
  takeDue(now: number): Item | undefined {
    const earliest = this.#heap[0];
    if (earliest === undefined || earliest.due > now) return undefined;
    const last = this.#heap.pop();
    if (last !== undefined && last !== earliest) this.#sink(last);
    return earliest;
  }

  #sink(item: Item): void {
    let index = 0;
    for (;;) {
      const left = 2 * index + 1;
      const childIndex = this.#dueAt(left + 1) < this.#dueAt(left) ? left + 1 : left;
      const child = this.#heap[childIndex];
      if (child === undefined || child.due >= item.due) break;
      this.#heap[index] = child;
      index = childIndex;
    }
    this.#heap[index] = item;
  }

  #dueAt(index: number): number {
    return this.#heap[index]?.due ?? Infinity;
  }
}
