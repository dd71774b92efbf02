import type { Rule, Scope } from 'eslint';
import type { TaggedTemplateExpression } from 'estree';
import { parser } from '../parser/index.ts';

const PACKAGE = 'svelte-template-testing';
const OLDER_FENCES = ['/* svelte:imports', '/* svelte:globals'];

interface Use {
	name: string;
	write?: Scope.Reference;
}

/** The template that `reference` is the tag of, if svelte-template-testing would compile it. */
function template_of(
	{ identifier, resolved }: Scope.Reference,
	tags: string[]
): TaggedTemplateExpression | undefined {
	let tag = identifier as Rule.Node;
	const names = [identifier.name];
	const definition = resolved?.defs[0];

	if (definition?.type === 'ImportBinding') {
		if (definition.parent.source.value !== PACKAGE) return;
		const { node } = definition;
		if (node.type === 'ImportDefaultSpecifier') names.push('svelte');
		if (node.type === 'ImportSpecifier' && 'name' in node.imported) names.push(node.imported.name);
		if (tag.parent?.type === 'MemberExpression' && 'name' in tag.parent.property) {
			names.push(tag.parent.property.name);
			tag = tag.parent;
		}
	} else if (definition && !(definition.parent as { declare?: boolean } | null)?.declare) {
		return;
	}

	const listed = names.some((name) => tags.includes(name));
	return listed && tag.parent?.type === 'TaggedTemplateExpression' ? tag.parent : undefined;
}

/** For code that we cannot analyse. A missed unused variable costs less than a false report. */
function every_word(code: string): Use[] {
	return (code.match(/[\p{ID_Continue}$]+/gu) ?? []).map((name) => ({ name }));
}

function free_variables({ quasi }: TaggedTemplateExpression, context: Rule.RuleContext): Use[] {
	const markup = quasi.quasis
		.map(({ value }) => value.raw.replace(/\\(`|\$(?=\{))/g, '$1'))
		.reduce((before, after) => before + (before.endsWith('=') ? '{Value_}' : 'Value_') + after);

	try {
		const { scopeManager } = parser.parseForESLint(markup, {
			filePath: `${context.filename}.svelte`,
			parser: context.languageOptions.parser,
			ecmaVersion: 'latest',
			sourceType: 'module'
		});
		const references = (scopeManager.globalScope?.through ?? []) as Scope.Reference[];
		const uses = references.map((reference) => ({
			name: reference.identifier.name,
			write: reference.isWrite() ? reference : undefined
		}));
		// The parser leaves the body of an isolated template to the processor.
		return markup.includes('isolated') ? [...uses, ...every_word(markup)] : uses;
	} catch {
		return every_word(markup);
	}
}

function find_variable(scope: Scope.Scope | null, name: string): Scope.Variable | undefined {
	return scope ? (scope.set.get(name) ?? find_variable(scope.upper, name)) : undefined;
}

export const uses_vars: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Count what the markup of a tagged template does with a variable' },
		schema: [
			{
				type: 'object',
				properties: {
					tags: { type: 'array', items: { type: 'string' } },
					fenceStart: { type: 'string' }
				},
				additionalProperties: false
			}
		]
	},

	create(context) {
		const { sourceCode } = context;
		const { tags = ['html', 'svelte'], fenceStart = '/* svelte:definitions' } =
			context.options[0] ?? {};

		function mark(uses: Use[], node: Rule.Node): void {
			for (const { name, write } of uses) {
				sourceCode.markVariableAsUsed(name.replace(/^\$/, ''), node);

				// Otherwise `prefer-const` would fix a bound variable into a constant.
				const variable = write && find_variable(sourceCode.getScope(node), name);
				const declaration = variable?.defs[0]?.parent;
				if (write && declaration?.type === 'VariableDeclaration' && declaration.kind !== 'const') {
					variable?.references.push(write);
				}
			}
		}

		return {
			// At the start, since some rules judge a variable as soon as they reach its declaration.
			Program(program) {
				for (const reference of sourceCode.scopeManager.scopes.flatMap(
					(scope) => scope.references
				)) {
					const template = template_of(reference, tags);
					if (template) mark(free_variables(template, context), template as Rule.Node);
				}

				for (const { range, value } of sourceCode.getAllComments()) {
					const opens = (marker: string) => sourceCode.text.startsWith(marker, range?.[0]);
					if ([fenceStart, ...OLDER_FENCES].some(opens))
						mark(every_word(value), program as Rule.Node);
				}
			}
		};
	}
};
