import type { MemberExpression, Node } from 'estree';
import MagicString from 'magic-string';
import { walk } from 'zimmerframe';
import {
	compile_file,
	options_for,
	parse_module,
	range,
	to_problem
} from '../compiler/compile-file.ts';
import type { Target } from '../compiler/types.ts';
import { PackageFault } from './fault.ts';
import type { PackageFile } from './resolve.ts';
import { text_of } from './tarball.ts';

export interface Mode {
	target: Target;
	async: boolean;
}

/** Makes an ES module of a package's file. */
export function load(file: PackageFile, mode: Mode): string {
	const { owner, path } = file;
	const source = text_of(owner, path)!;
	const name = `${owner.id}/${path}`;

	if (path.endsWith('.json')) return `export default JSON.parse(${JSON.stringify(source)});`;

	if (path.endsWith('.css')) {
		const style = `Object.assign(document.createElement('style'), { textContent: ${JSON.stringify(source)} })`;
		return `document.head.append(${style});`;
	}

	if (!/\.(svelte|[cm]?js)$/.test(path)) {
		const message = `The playground cannot import \`${name}\`. It reads a package's JavaScript, Svelte, CSS and JSON`;
		throw new PackageFault('import_unavailable', message);
	}

	if (is_commonjs(file, source)) {
		const message = `\`${name}\` is CommonJS, and the playground runs only ES modules. Use a package or a version that has them`;
		throw new PackageFault('package_commonjs', message);
	}

	return define_environment(compile(name, source, mode), mode.target);
}

function compile(name: string, source: string, { target, async }: Mode): string {
	try {
		return compile_file({ name, source }, options_for(target, async))?.js.code ?? source;
	} catch (error) {
		const { code, message } = to_problem('error', name, error);
		if (code === 'experimental_async' && !async)
			return compile(name, source, { target, async: true });
		throw new PackageFault('package_invalid', `\`${name}\` does not compile: ${message}`);
	}
}

function is_commonjs({ owner, path }: PackageFile, source: string): boolean {
	if (path.endsWith('.cjs')) return true;
	if (!path.endsWith('.js') || owner.manifest.type === 'module') return false;
	// A script with none of these words, such as a polyfill, also runs as a module.
	if (!/\b(exports|require)\b/.test(source)) return false;

	try {
		return !parse_module(source).body.some(({ type }) => /^(Import|Export)/.test(type));
	} catch {
		return true;
	}
}

/** Libraries count on a bundler to replace `process.env.NODE_ENV`. */
function define_environment(code: string, target: Target): string {
	if (!code.includes('NODE_ENV')) return code;

	const output = new MagicString(code);
	const value = target === 'client' ? '"development"' : '"production"';

	walk(parse_module(code) as Node, null, {
		MemberExpression(node: MemberExpression, { path, next }) {
			const parent = path.at(-1);
			const is_written = parent?.type === 'AssignmentExpression' && parent.left === node;

			if (is_written || code.slice(...range(node)) !== 'process.env.NODE_ENV') next();
			else output.update(...range(node), value);
		}
	});

	return output.toString();
}
