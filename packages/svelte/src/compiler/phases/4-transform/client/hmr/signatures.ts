import { hash } from 'upstream/../utils.js';
import type { Lookup, Template, Unit } from '../../../../model.ts';
import { describe_variables } from './variables.ts';

/** A hoisted template of the host, or `null` for all the rest of the file. */
type Section = Template | null;

function section_of(user: Template | Lookup | null): Section {
	let template = user && 'definition' in user ? user : null;

	while (template && (template.parent || template.unit.template)) {
		template = template.parent ?? template.unit.template;
	}
	return template?.hoisted ? template : null;
}

/** For each section of a file, a hash that changes when the section has to be replaced. */
export function sign(host: Unit): Map<Section, string> {
	const { source, templates, units } = host.file;
	const hoisted = host.templates.filter((template) => template.hoisted);
	const facts = new Map<Section, string[]>([null, ...hoisted].map((section) => [section, []]));
	const cuts = new Map<Section, { start: number; end: number }[]>(
		[...facts.keys()].map((section) => [section, []])
	);

	for (const { definition } of hoisted) cuts.get(null)!.push(definition);

	// A style is updated by itself, unless it is injected with an isolated body.
	for (const unit of units) {
		for (const { ast, owner, hash } of unit.sheets) {
			const section = section_of(owner ?? unit.template);
			facts.get(section)!.push(hash);
			if (unit === host || !unit.analysis.inject_styles) cuts.get(section)!.push(ast.content);
		}
	}

	// The same text means something else once a name in it starts or stops being a template, and
	// an each block is compiled for whether its row is animated.
	for (const { key, users, animated } of templates) {
		for (const user of users) facts.get(section_of(user))!.push(animated ? `${key} animated` : key);
	}

	const names = units.some(({ lookups }) => lookups.length > 0)
		? templates.map(({ key }) => key)
		: [];

	// An edit to one template can also change the file's mode, how its variables are read, and its groups.
	const { inject_styles, css, runes } = host.analysis;
	const reads = [...(runes ? ['runes'] : []), ...describe_variables(host)];
	const groups = host.file.module_groups.keys();
	const common = hash([inject_styles && css.hash, ...reads, ...groups, ...names].join());

	return new Map(
		[...facts].map(([section, list]) => {
			const { start, end } = section?.definition ?? { start: 0, end: source.length };
			const pieces: string[] = [];
			let index = start;

			for (const cut of cuts.get(section)!.sort((a, b) => a.start - b.start)) {
				pieces.push(source.slice(index, cut.start).trim());
				index = cut.end;
			}
			pieces.push(source.slice(index, end).trim());

			return [section, hash([common, ...new Set(list), pieces.join('')].join())];
		})
	);
}
