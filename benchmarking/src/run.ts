import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { format_report, is_missed } from './report.ts';
import type { Comparison, Suite } from './suite.ts';

const folder = new URL('suites/', import.meta.url);
const known = readdirSync(folder)
	.filter((file) => file.endsWith('.ts'))
	.map((file) => file.slice(0, -'.ts'.length));

const args = process.argv.slice(2).filter((arg) => arg !== '--');
const quick = args.includes('--quick');
const asked = args.filter((arg) => arg !== '--quick');
const unknown = asked.map((arg) => arg.split('/')[0]).find((name) => !known.includes(name));
if (unknown !== undefined) {
	console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}`);
	process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model ?? 'unknown CPU'}`);
console.log('Each figure is a median, with its quartiles in brackets.');

const all: Comparison[] = [];
for (const arg of asked.length > 0 ? asked : known) {
	const [name, only] = arg.split('/');
	console.log(`\n## ${arg}\n`);
	try {
		const suite = (await import(new URL(`${name}.ts`, folder).href)) as { default: Suite };
		const comparisons = await suite.default({ quick, only });
		console.log(format_report(comparisons));
		all.push(...comparisons);
	} catch (error) {
		console.error(error);
		process.exitCode = 1;
	}
}

const targets = all.filter(({ target }) => target !== undefined).length;
console.log(`\n${targets - all.filter(is_missed).length} of ${targets} targets met`);
