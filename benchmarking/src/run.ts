import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { format_report, is_missed } from './report.ts';
import type { Comparison, Suite } from './suite.ts';

const folder = new URL('suites/', import.meta.url);
const known = readdirSync(folder)
	.filter((file) => file.endsWith('.ts'))
	.map((file) => file.slice(0, -'.ts'.length));

const asked = process.argv.slice(2).filter((name) => name !== '--');
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
	console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}`);
	process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model ?? 'unknown CPU'}`);
console.log('Each figure is a median, with its quartiles in brackets.');

const all: Comparison[] = [];
for (const name of asked.length > 0 ? asked : known) {
	console.log(`\n## ${name}\n`);
	try {
		const suite = (await import(new URL(`${name}.ts`, folder).href)) as { default: Suite };
		const comparisons = await suite.default();
		console.log(format_report(comparisons));
		all.push(...comparisons);
	} catch (error) {
		console.error(error);
		process.exitCode = 1;
	}
}

const targets = all.filter(({ target }) => target !== undefined).length;
console.log(`\n${targets - all.filter(is_missed).length} of ${targets} targets met`);
