import { join, origin_of, type Edit } from '#shared/mapped';
import { print_accessor } from './captures.ts';
import { close_over, type Surroundings } from './close.ts';
import { compile_component } from './compile.ts';
import { Fault, type TestFile, type Report } from './diagnostics.ts';
import { to_function_body, type Destination } from './inline.ts';
import { read_markup, run_preprocessors } from './markup.ts';
import { allows_await } from './scope.ts';
import type { Site } from './sites.ts';

/** What the templates of one file share. */
export interface Context extends Destination, Pick<Surroundings, 'top' | 'fence' | 'definitions'> {
	file: TestFile;

	warnings: Report[];
	dependencies: Set<string>;
}

/** Replaces a tagged template with a function that builds its component, called with its values. */
export async function compile_template(site: Site, context: Context): Promise<Edit[]> {
	const { file, project, imports, prefix } = context;
	const { node, scope, module } = site;
	const origin = origin_of(module.mapped, node.start);

	const markup = read_markup(site, prefix);
	const processed = await run_preprocessors(
		markup.mapped,
		project.preprocess,
		file.filename,
		origin
	);
	processed.dependencies.forEach((path) => context.dependencies.add(path));

	const values = markup.values.filter(({ alias }) => !alias);
	const { mapped, accessors } = close_over(processed.mapped, { ...context, scope, values, origin });
	const compiled = compile_component(
		mapped,
		file,
		origin,
		await project.compile_options(mapped.text)
	);
	context.warnings.push(...compiled.warnings);

	const { mapped: body, awaits } = to_function_body(compiled.mapped, context, origin);
	if (awaits !== undefined && !allows_await(scope)) {
		const message = 'This `<script module>` awaits. Make the function around the template `async`';
		throw new Fault('await_outside_async', message, awaits);
	}

	// The code starts with a name: a bracket would continue a line that has no semicolon.
	const [open, close] =
		awaits === undefined ? ['Reflect.apply(', '])'] : ['Object(await Reflect.apply(async ', ']))'];
	const head = [
		`${open}(${markup.values.map(({ name }) => name).join(', ')}) => {\n`,
		...accessors.map((accessor) =>
			print_accessor(accessor, (source, name) => imports.add(source, name, origin))
		),
		body,
		'\n}, null, ['
	];

	// The values stay where they are, since they may hold templates too.
	const { expressions } = node.quasi;
	const starts = [node.start, ...expressions.map(({ end }) => end)];
	return starts.map((start, index) => {
		const next = expressions.at(index);
		const pieces = [...(index === 0 ? head : ['), ']), next ? '(' : close];
		return { start, end: next?.start ?? node.end, parts: [join(pieces, origin)] };
	});
}
