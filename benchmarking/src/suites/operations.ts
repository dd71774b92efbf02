import { measure_operations } from '../operations/measure.ts';
import { OPERATIONS, type Operation } from '../operations/operations.ts';
import { QUICK } from '../rendering/measure-apps.ts';
import { compare_size } from '../rendering/workloads.ts';
import type { Comparison, Options } from '../suite.ts';

const ROWS = 1000;

/** The operations that js-framework-benchmark made common, with layout and paint. */
export default async function operations({ quick }: Options): Promise<Comparison[]> {
	const times = await measure_operations(ROWS, quick ? QUICK : { pages: 4, rounds: 7, warmup: 2 });

	return [
		...(Object.keys(OPERATIONS) as Operation[]).flatMap((name): Comparison[] => {
			const line = { work: `Rows: ${name}`, unit: 'ms', subject: times.template[name] } as const;
			return [
				{ ...line, against: 'file', baseline: times.file[name], target: 1 },
				{ ...line, against: 'in place', baseline: times['in-place'][name] }
			];
		}),
		await compare_size({ title: 'Rows', name: 'operations' })
	];
}
