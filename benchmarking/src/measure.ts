import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Repeated readings of one quantity: their median, between their lower and upper quartiles. */
export interface Sample {
	median: number;
	low: number;
	high: number;
}

export interface Rounds {
	/** How many readings to keep of each variant. */
	rounds: number;
	/** How many rounds to run first and throw away. One unless given. */
	warmup?: number;
}

type Reader<Reading> = () => Reading | Promise<Reading>;

export function summarize(values: number[]): Sample {
	if (values.length === 0) throw new Error('A sample needs at least one reading');

	const sorted = values.toSorted((a, b) => a - b);
	const quantile = (share: number): number => {
		const place = (sorted.length - 1) * share;
		const below = sorted[Math.floor(place)];
		return below + (sorted[Math.ceil(place)] - below) * (place % 1);
	};
	return { median: quantile(0.5), low: quantile(0.25), high: quantile(0.75) };
}

/**
 * Takes one reading of each variant a round, so that a slow spell of the machine hits all alike.
 * Each round starts one variant later than the last.
 */
export async function take_turns<Name extends string, Reading>(
	variants: Record<Name, Reader<Reading>>,
	{ rounds, warmup = 1 }: Rounds
): Promise<Record<Name, Reading[]>> {
	const names = Object.keys(variants) as Name[];
	const readings = map_values(variants, (): Reading[] => []);

	for (let round = 0; round < warmup + rounds; round += 1) {
		for (let turn = 0; turn < names.length; turn += 1) {
			const name = names[(round + turn) % names.length];
			const reading = await variants[name]();
			if (round >= warmup) readings[name].push(reading);
		}
	}
	return readings;
}

/** `take_turns` for variants that each return one number. */
export async function interleave<Name extends string>(
	variants: Record<Name, Reader<number>>,
	rounds: Rounds
): Promise<Record<Name, Sample>> {
	return map_values(await take_turns(variants, rounds), summarize);
}

setFlagsFromString('--expose-gc');
const collect_garbage = runInNewContext('gc') as () => void;

/** The milliseconds that `work` takes. It does not pay for the garbage of earlier work. */
export async function time(work: () => unknown): Promise<number> {
	collect_garbage();
	const start = performance.now();
	await work();
	return performance.now() - start;
}

export function map_values<Key extends string, From, To>(
	record: Record<Key, From>,
	map: (value: From, key: Key) => To
): Record<Key, To> {
	const entries = Object.entries(record) as [Key, From][];
	return Object.fromEntries(entries.map(([key, value]) => [key, map(value, key)])) as Record<
		Key,
		To
	>;
}

export async function map_in_series<Key extends string, From, To>(
	record: Record<Key, From>,
	map: (value: From, key: Key) => Promise<To>
): Promise<Record<Key, To>> {
	const mapped = {} as Record<Key, To>;
	for (const key of Object.keys(record) as Key[]) mapped[key] = await map(record[key], key);
	return mapped;
}
