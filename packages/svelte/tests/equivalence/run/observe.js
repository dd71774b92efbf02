import { compile } from './compile.js';
import { render } from './server.js';

/** The ways to build a program. `production` is under test, and the others are what it must agree with. */
const BUILDS = {
	production: { package: 'fork', form: 'templates', options: { dev: false } },
	development: { package: 'fork', form: 'templates', options: { dev: true } },
	unexpanded: {
		package: 'fork',
		form: 'templates',
		options: { dev: false, expandTemplates: false }
	},
	files: { package: 'stock', form: 'files', options: { dev: false } },
	'files in development': { package: 'stock', form: 'files', options: { dev: true } },
	'in place': { package: 'stock', form: 'in place', options: { dev: false } }
};

/** The probes that use no context. A program may also have a variable `format`, which does not count. */
const PURE = ['check', 'format', 'later', 'note'];

/** Compiles one build of a program, then server-renders, mounts and hydrates it. */
export async function observe(name, program, sources, { checkout, browser }) {
	const build = BUILDS[name];
	const { compiler, runtime } = checkout[build.package];
	const { entry } = sources;
	const options = {
		...build.options,
		...(program.pure && build.package === 'fork' && { pureFunctions: PURE }),
		experimental: { async: Boolean(program.async && !program.legacy) }
	};
	let server, client;

	try {
		[server, client] = ['server', 'client'].map((generate) =>
			compile(compiler, sources[build.form], entry, { ...options, generate })
		);
	} catch (error) {
		return {
			entries: { 'compiled: crash': error.code ?? error.name },
			messages: [error.message],
			templates: []
		};
	}

	const { html, head, trace } = await render(
		runtime('server', options.dev),
		server.modules,
		entry,
		options.experimental.async
	);
	const { modules, css, templates } = client;
	const page = await browser.run({
		runtime: runtime('client', options.dev),
		modules,
		css,
		entry,
		html,
		head,
		steps: program.steps
	});

	return {
		entries: { ...trace.entries, ...page.entries },
		messages: [...trace.messages, ...page.messages],
		templates
	};
}
