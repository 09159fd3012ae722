/** A running sum that keeps the digits which plain addition loses (Neumaier, 1974). */
export class Sum {
  private high = 0;
  private low = 0;

  add(term: number): void {
    const next = this.high + term;
    this.low += Math.abs(this.high) >= Math.abs(term) ? this.high - next + term : term - next + this.high;
    this.high = next;
  }

  /** The two terms whose exact sum this is. Adding both to another sum loses nothing. */
  get parts(): readonly [number, number] {
    return [this.high, this.low];
  }

  get value(): number {
    return this.high + this.low;
  }
}

export function sum(terms: ArrayLike<number>): number {
  const total = new Sum();
  for (let i = 0; i < terms.length; i++) total.add(terms[i]);
  return total.value;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}
