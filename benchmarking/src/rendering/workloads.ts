import { summarize } from '../measure.ts';
import type { Comparison } from '../suite.ts';
import { bundle_size } from './build.ts';
import type { Shape } from './data.ts';
import { measure_apps, type App, type Costs, type Effort, type Metric } from './measure-apps.ts';

/** A way to reuse markup, and the name of its folder in a workload. `pure` is `template`, with an option. */
export type Variant = 'in-place' | 'snippet' | 'file' | 'template' | 'pure' | 'by-hand';

export interface Workload {
	title: string;
	/** Its folder under `fixtures/`. */
	name: string;
	shape: Shape;
	count: number;
	variants: Variant[];
	/** Whether it needs `experimental.async`. */
	awaits?: boolean;
}

const ALL: Variant[] = ['in-place', 'snippet', 'file', 'template'];

export const WORKLOADS = {
	table: { title: 'Table', name: 'table', shape: 'list', count: 5000, variants: ALL },
	cards: { title: 'Cards', name: 'cards', shape: 'list', count: 4000, variants: ALL },
	cells: {
		title: 'Cells',
		name: 'cells',
		shape: 'list',
		count: 3000,
		variants: ['in-place', 'file', 'template', 'pure']
	},
	awaiting: {
		title: 'Awaited table',
		name: 'awaiting',
		shape: 'list',
		count: 5000,
		variants: ['in-place', 'template'],
		awaits: true
	},
	actions: {
		title: 'Action',
		name: 'actions',
		shape: 'list',
		count: 5000,
		variants: ['by-hand', 'template']
	},
	tree: { title: 'Tree', name: 'tree', shape: 'tree', count: 5000, variants: ['file', 'template'] },
	dynamic: {
		title: 'Dynamic',
		name: 'dynamic',
		shape: 'list',
		count: 5000,
		variants: ['file', 'template']
	},
	stateful: {
		title: 'Stateful',
		name: 'stateful',
		shape: 'list',
		count: 5000,
		variants: ['file', 'template']
	}
} satisfies Record<string, Workload>;

export const LABELS: Record<Metric, string> = {
	mount: 'mount',
	update: 'update',
	server: 'server render',
	hydrate: 'hydration',
	heap: 'retained heap'
};

export const METRICS = Object.keys(LABELS) as Metric[];

export function unit_of(metric: Metric): Comparison['unit'] {
	return metric === 'heap' ? 'bytes' : 'ms';
}

export function app_of({ name, shape, count, awaits }: Workload, variant: Variant): App {
	const is_pure = variant === 'pure';
	const options = { experimental: { async: !!awaits }, pureFunctions: is_pure ? ['cn'] : [] };

	return { folder: `${name}/${is_pure ? 'template' : variant}`, shape, count, options };
}

export interface Result {
	workload: Workload;
	/** Holds the variants that the workload has. */
	costs: Record<Variant, Costs>;
}

export async function measure_workload(workload: Workload, effort?: Effort): Promise<Result> {
	const apps = workload.variants.map((variant) => [variant, app_of(workload, variant)]);
	const costs = await measure_apps(Object.fromEntries(apps) as Record<Variant, App>, effort);
	return { workload, costs };
}

/** Compares the template with the best of its `rivals`. */
export function compare(
	{ workload, costs }: Result,
	metric: Metric,
	rivals: Variant[],
	target?: number,
	subject: Variant = 'template'
): Comparison {
	const [best] = rivals.toSorted((a, b) => costs[a][metric].median - costs[b][metric].median);
	return {
		work: `${workload.title}${subject === 'pure' ? ' with pureFunctions' : ''}: ${LABELS[metric]}`,
		against: best.replace('-', ' '),
		unit: unit_of(metric),
		subject: costs[subject][metric],
		baseline: costs[best][metric],
		target
	};
}

/** Only the comparison with files has a target. */
export async function compare_size(
	{ title, name }: Pick<Workload, 'title' | 'name'>,
	rival: Variant = 'file'
): Promise<Comparison> {
	return {
		work: `${title}: gzipped bundle`,
		against: rival.replace('-', ' '),
		unit: 'bytes',
		subject: summarize([await bundle_size(`${name}/template`)]),
		baseline: summarize([await bundle_size(`${name}/${rival}`)]),
		target: rival === 'file' ? 1.05 : undefined
	};
}
