import { DECLARATIONS, FUNCTIONS } from "../../src/functions/catalog";
import type { Argument } from "../../src/functions/cell-function";
import { prepare } from "../../src/functions/runner";

export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The most that it may be. A figure without one is for information. */
  target?: number;
  detail?: string;
}

export type Benchmark = () => Promise<Figure[]>;

/** It must differ with `run`, since recent calls are kept. */
export type Work = (run: number) => unknown;

let held: unknown[] | undefined;

/** A call as a host makes it. A refusal would be quick, so it stops the benchmark. */
export function call(name: string, ...args: Argument[]) {
  const outcome = FUNCTIONS.find((each) => each.name === name)!.call(args);
  if ("error" in outcome) throw new Error(`${name} gave ${outcome.error}: ${outcome.message}`);
  held?.push(
    outcome,
    prepare(
      DECLARATIONS.find((each) => each.name === name)!,
      args,
    ),
  );
  return outcome.table;
}

export function inUse() {
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The kilobytes of a call's result and of all its steps. The first calls fill the caches, and are not counted. */
export function memoryOf(work: Work, calls: number) {
  held = [];
  listOf(5, (run) => void work(1000 + run));
  const before = inUse();
  listOf(calls, (run) => void work(2000 + run));
  const used = inUse() - before;
  held = undefined;
  return used / calls / 1000;
}

export const rounded = (value: number) => Number(value.toPrecision(3));
export const median = (times: number[]) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)]!;
export const listOf = <T>(length: number, of: (place: number) => T) => Array.from({ length }, (_, place) => of(place));

/** Spread evenly over a range, with no pattern in common between the strides. */
export const spread = (row: number, stride: number, low: number, high: number) =>
  low + (high - low) * ((row * Math.sqrt(stride)) % 1);

/** The median milliseconds of each, after as many runs again to warm up. They take turns, so that noise falls on all alike. */
export async function timed<List extends Work[]>(runs: number, ...works: List) {
  const times = works.map((): number[] => []);
  for (let run = 0; run < 2 * runs; run++) {
    for (const [place, work] of works.entries()) {
      const start = performance.now();
      await work(run);
      if (run >= runs) times[place]!.push(performance.now() - start);
    }
  }
  return times.map(median) as { [Place in keyof List]: number };
}

export function ratio(name: string, ours: number, theirs: number, target?: number, unit = "ms"): Figure {
  return {
    name,
    value: ours > 0 && theirs > 0 ? ours / theirs : NaN,
    unit: "×",
    target,
    detail: `${rounded(ours)} over ${rounded(theirs)} ${unit}`,
  };
}
