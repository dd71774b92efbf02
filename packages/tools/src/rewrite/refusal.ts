export interface Location {
	path: string;
	/** Both count from 1. */
	line?: number;
	column?: number;
}

/** Why a rewrite is not made. The message is `path:line:column: reason`. */
export class Refusal extends Error {
	override name = 'Refusal';

	constructor(
		readonly location: Location,
		readonly reason: string
	) {
		const where = [location.path, location.line, location.column].filter(
			(part) => part !== undefined
		);
		super(`${where.join(':')}: ${reason}`);
	}
}

export function refuse(file: { path: string; text: string }, at: number, reason: string): never {
	const lines = file.text.slice(0, at).split('\n');
	const location = { path: file.path, line: lines.length, column: lines.at(-1)!.length + 1 };
	throw new Refusal(location, reason);
}

/** Runs `work` on each item in turn. Reports every refusal, not only the first. */
export async function attempt_each<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R[]> {
	const results: R[] = [];
	const refusals = new Map<string, Refusal>();

	for (const item of items) {
		try {
			results.push(await work(item));
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			refusals.set(error.message, error);
		}
	}

	if (refusals.size > 0) throw new AggregateError(refusals.values());
	return results;
}
