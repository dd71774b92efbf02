import { LABELS, METRICS, type Result, type Variant } from './workloads.ts';

const COLOURS: Partial<Record<Variant, string>> = {
	'in-place': '#b8bec6',
	snippet: '#7ba3d0',
	file: '#3f5f8a',
	template: '#ff3e00'
};

const PANEL = 400;
const LABEL = 100;
const LONGEST = 240;
const BAR = 14;
const GAP = 12;
const TOP = 84;

const round = (value: number): number => Math.round(value * 10) / 10;

function text(x: number, y: number, content: string, attributes = ''): string {
	return `<text x="${round(x)}" y="${y}"${attributes}>${content}</text>`;
}

function rect(x: number, y: number, width: number, height: number, fill: string): string {
	return `<rect x="${x}" y="${y}" width="${round(width)}" height="${height}" fill="${fill}"/>`;
}

/** For each metric, each variant's sample as a multiple of the median of markup in place. */
function relative({ workload, costs }: Result) {
	return METRICS.map((metric) => {
		const unit = costs['in-place'][metric].median;
		const bars = workload.variants.map((variant) => {
			const { median, low, high } = costs[variant][metric];
			return { variant, median: median / unit, low: low / unit, high: high / unit };
		});
		return { metric, bars };
	});
}

function panel(result: Result, left: number, scale: number): string[] {
	const { title, count } = result.workload;
	const x = left + LABEL;

	const groups = relative(result).flatMap(({ metric, bars }, group) => {
		const top = TOP + group * (bars.length * BAR + GAP);
		const label = text(
			x - 8,
			top + (bars.length * BAR) / 2 + 3,
			LABELS[metric],
			' text-anchor="end"'
		);
		const shapes = bars.flatMap(({ variant, median, low, high }, row) => {
			const y = top + row * BAR;
			const weight = variant === 'template' ? ' font-weight="bold"' : '';
			return [
				rect(x, y, median * scale, BAR - 2, COLOURS[variant]!),
				rect(round(x + low * scale), y + 5.5, (high - low) * scale, 1, '#1f2328'),
				text(x + high * scale + 5, y + 10, `${median.toFixed(2)}×`, weight)
			];
		});
		return [label, ...shapes];
	});

	const heading = `${title}, ${count.toLocaleString('en')} items`;
	return [text(x, TOP - 12, heading, ' font-weight="bold"'), ...groups];
}

/** A bar chart in SVG, with one panel for each workload, all on one scale. */
export function draw_chart(results: Result[]): string {
	const variants = Object.keys(COLOURS) as Variant[];
	const width = results.length * PANEL;
	const height = TOP + METRICS.length * (variants.length * BAR + GAP);
	const highs = results.flatMap(relative).flatMap(({ bars }) => bars.map(({ high }) => high));
	const scale = LONGEST / Math.max(...highs);
	const title =
		'Cost against markup written in place. Shorter is better; lines span the quartiles.';

	return [
		`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="11" fill="#1f2328">`,
		`<title>${title}</title>`,
		// Its own background keeps it legible on a dark page.
		rect(0, 0, width, height, '#fff'),
		text(16, 22, title, ' font-size="13"'),
		...variants.flatMap((variant, i) => [
			rect(16 + i * 90, 34, 12, 12, COLOURS[variant]!),
			text(33 + i * 90, 44, variant.replace('-', ' '))
		]),
		...results.flatMap((result, i) => panel(result, i * PANEL, scale)),
		'</svg>\n'
	].join('\n');
}
