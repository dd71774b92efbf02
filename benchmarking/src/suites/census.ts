import assert from 'node:assert/strict';
import { compile } from 'svelte/compiler';
import { subjects_of, type Subject } from '../census/components.ts';
import { render_subjects } from '../census/render.ts';
import { summarize } from '../measure.ts';
import { select, type Comparison, type Options } from '../suite.ts';

const LIBRARIES = [{ name: 'bits-ui' }, { name: 'flowbite-svelte' }];

/** Why the subject's one tag stays a call, or `null` if it is expanded. */
function reason_of({ name, template: source }: Subject): string | null {
	const [{ calls }] = compile(source, { filename: name }).metadata.templates!;
	return calls[0]?.reason ?? null;
}

/** Throws unless both forms show the same. Returns how many subjects show any markup. */
async function count_rendered(subjects: Subject[], place: string): Promise<number> {
	const { file, template } = await render_subjects(place, subjects);
	const by_name = <T>(list: T[]) =>
		Object.fromEntries(subjects.map(({ name }, i) => [name, list[i]]));

	assert.deepEqual(by_name(template), by_name(file));
	return file.filter(({ server }) => server?.includes('<')).length;
}

/** How many of the components that libraries really hold are expanded, once they are templates. */
export default async function census(options: Options): Promise<Comparison[]> {
	const subjects = select(LIBRARIES, options).flatMap(({ name }) => subjects_of(name));
	const reasons = subjects.map(reason_of);
	const count = (reason: string | null): number => reasons.filter((each) => each === reason).length;

	const share = (work: string, part: number, target?: number): Comparison => ({
		work,
		against: 'all',
		unit: 'count',
		subject: summarize([part]),
		baseline: summarize([subjects.length]),
		target
	});

	const comparisons = [
		share('Expanded', count(null)),
		share('Stay calls', subjects.length - count(null), 0.2),
		...[...new Set(reasons)]
			.filter((reason) => reason !== null)
			.sort((a, b) => count(b) - count(a))
			.map((reason) => share(`Stay calls: ${reason}`, count(reason)))
	];
	if (options.quick) return comparisons;

	const rendered = await count_rendered(subjects, `census/${options.only ?? 'all'}`);
	return [...comparisons, share('Render alone, with the HTML of the file', rendered)];
}
