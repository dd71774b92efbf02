import { mock } from 'node:test';
import { launch_chromium } from 'harness/chromium';
import type { Plugin } from 'vite';
import { map_in_series } from '../measure.ts';
import { bundle, import_server, quoted_path } from '../rendering/build.ts';
import { open_page } from '../rendering/page.ts';
import type { Subject } from './components.ts';
import type { Seen } from './driver.ts';

const FORMS = ['file', 'template'] as const;

type Form = (typeof FORMS)[number];

const id_of = ({ path }: Subject, form: Form): string => `${path}.${form}.svelte`;

/** Serves each page as if it lay beside its component, so that relative imports work. */
function serve(subjects: Subject[]): Plugin {
	const sources = new Map(
		subjects.flatMap((subject) => FORMS.map((form) => [id_of(subject, form), subject[form]]))
	);
	return {
		name: 'census',
		enforce: 'pre',
		resolveId: (id) => (sources.has(id) ? id : null),
		load: (id) => sources.get(id)
	};
}

/** Code that declares `pages`, with a list of components for each form. */
function import_pages(subjects: Subject[]): string {
	const imports = FORMS.flatMap((form) =>
		subjects.map((each, i) => `import ${form}_${i} from ${JSON.stringify(id_of(each, form))};`)
	);
	const lists = FORMS.map((form) => `${form}: [${subjects.map((_, i) => `${form}_${i}`)}]`);
	return `${imports.join('\n')}\nconst pages = { ${lists} };`;
}

/** What each subject shows in each form: rendered on the server, mounted and hydrated. */
export async function render_subjects(
	place: string,
	subjects: Subject[]
): Promise<Record<Form, Seen[]>> {
	const pages = import_pages(subjects);
	const render = await import_server<(form: Form, index: number) => string>(
		place,
		`${pages}
		import { render } from 'svelte/server';
		export default (form, index) => render(pages[form][index]).body;`,
		[serve(subjects)]
	);
	const { output } = await bundle(
		place,
		'client',
		`${pages}
		import { Census } from ${quoted_path('src/census/driver.ts')};
		globalThis.census = new Census(pages);`,
		[serve(subjects)]
	);

	function html_of(form: Form, index: number): string | null {
		const random = mock.method(Math, 'random', () => 0.5);
		try {
			return render(form, index);
		} catch {
			return null;
		} finally {
			random.mock.restore();
		}
	}

	const browser = await launch_chromium();
	try {
		// Each form has a page of its own, so that counters for ids run alike.
		return await map_in_series({ file: [], template: [] }, async (seen: Seen[], form) => {
			const page = await open_page(browser, '', output[0].code);
			for (const index of subjects.keys()) {
				const args = [form, index, html_of(form, index)] as const;
				seen.push(await page.evaluate((args) => census.observe(...args), args));
			}
			return seen;
		});
	} finally {
		await browser.close();
	}
}
