import { memoised, unique } from '../values';

const GROUP_LENGTH = 3;
/** A group in more wordings than this, such as the bank's `card`, tells none of them apart. */
const TOO_COMMON = { share: 0.05, count: 30 };

/**
 * Finds the wordings nearest to another. Each is the set of its groups of three letters, where a
 * rare group weighs more than a common one (TF-IDF), and likeness is the cosine of two such sets.
 */
export class WordingIndex {
  private readonly holders = new Map<string, number[]>();
  private readonly lengths: number[];
  private readonly scores: Float64Array;
  private readonly squaredWeight = memoised((group: string) => {
    const [count, all] = [this.holders.get(group)?.length ?? 0, this.wordings.length];
    if (count > Math.max(TOO_COMMON.count, all * TOO_COMMON.share)) return 0;
    return Math.log(1 + all / Math.max(1, count)) ** 2;
  });

  constructor(private readonly wordings: readonly string[]) {
    const groups = wordings.map(groupsIn);
    for (const [index, own] of groups.entries()) {
      for (const group of own) {
        const holders = this.holders.get(group);
        if (holders) holders.push(index);
        else this.holders.set(group, [index]);
      }
    }
    this.lengths = groups.map((own) => this.lengthOf(own));
    this.scores = new Float64Array(wordings.length);
  }

  /** So many of those at least so alike, the nearest first. Likeness runs from 0 to 1. */
  near(wording: string, least: number, most: number): { wording: string; likeness: number }[] {
    const groups = groupsIn(wording);
    const { scores } = this;
    const touched: number[] = [];
    for (const group of groups) {
      const weight = this.squaredWeight(group);
      for (const index of (weight > 0 && this.holders.get(group)) || []) {
        if (scores[index] === 0) touched.push(index);
        scores[index] = (scores[index] ?? 0) + weight;
      }
    }
    const length = this.lengthOf(groups);
    const near: { wording: string; likeness: number }[] = [];
    for (const index of touched) {
      const likeness = (scores[index] ?? 0) / (length * (this.lengths[index] ?? 1));
      scores[index] = 0;
      if (likeness < least || likeness <= (near[most - 1]?.likeness ?? 0)) continue;
      const place = near.findLastIndex((nearer) => nearer.likeness >= likeness) + 1;
      near.splice(place, 0, { wording: this.wordings[index] ?? '', likeness });
    }
    return near.slice(0, most);
  }

  private lengthOf(groups: readonly string[]): number {
    return Math.sqrt(groups.reduce((sum, group) => sum + this.squaredWeight(group), 0));
  }
}

function groupsIn(wording: string): string[] {
  const padded = ` ${wording} `;
  const groups = [];
  for (let at = 0; at + GROUP_LENGTH <= padded.length; at++)
    groups.push(padded.slice(at, at + GROUP_LENGTH));
  return unique(groups);
}
