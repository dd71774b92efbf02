// A prop with a default or a write is declared as `$.prop($$props, …)`, and the rest props as
// `$.rest_props($$props, …)`. At a tag whose props are known, neither needs the whole object.
import type * as ES from 'estree';
import { PROPS_IS_LAZY_INITIAL, PROPS_IS_RUNES, PROPS_IS_UPDATED } from 'upstream/../constants.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Node } from '../../../../upstream/types.ts';
import {
	arguments_of,
	can_copy,
	count,
	count_uses,
	is_constant,
	is_inert,
	is_named,
	rewrite
} from '../shared/expansion/code.ts';
import { caller_code, fresh_id } from '../shared/expansion/hygiene.ts';
import { is_props, read_prop, with_default } from '../shared/expansion/props.ts';
import { is_only_spread, replace_spreads, rest_properties } from '../shared/expansion/rest.ts';
import type { ExpandedTag, UnpackedBody, Props } from '../shared/expansion/types.ts';

/** The declarations in `let a = …, b = …`, as one statement each. */
function split(statement: ES.Statement): ES.Statement[] {
	if (statement.type !== 'VariableDeclaration') return [statement];
	return statement.declarations.map((each) => ({ ...statement, declarations: [each] }));
}

function declarator_of(node: Node): ES.VariableDeclarator | undefined {
	return node.type === 'VariableDeclaration' ? node.declarations[0] : undefined;
}

/** An object with just what `$.prop` looks at for `key`. */
function object_for(key: string, props: Props, tag: ExpandedTag): ES.ObjectExpression {
	const prop = props.get(key);
	if (!prop) return b.object([]);

	const value = read_prop(key);
	const properties = [prop.is_getter ? b.get(key, [b.return(value)]) : b.init(key, value)];

	if (prop.setter) properties.push(caller_code<ES.Property>(tag, [prop.setter]));
	if (props.has('$$legacy')) properties.push(b.init('$$legacy', read_prop('$$legacy')));
	return b.object(properties);
}

export function unpack_props(
	original: ES.BlockStatement,
	props: Props,
	tag: ExpandedTag,
	{ hoisted, analysis }: ClientState
): UnpackedBody {
	const statements = original.body.flatMap(split);
	const unused: ES.Statement[] = [];

	/** What becomes of the uses of the variables, once all of them are declared. */
	const edits: ((body: ES.BlockStatement) => ES.BlockStatement)[] = [];

	function open_rest(id: ES.Identifier, list: ES.Identifier): ES.Statement[] | undefined {
		if (!is_only_spread(original, id.name)) return;

		// `var rest_excludes = new Set(['$$slots', …])`
		const declaration = hoisted.findLast((each) => is_named(declarator_of(each)?.id, list.name))!;
		const [array] = (declarator_of(declaration)!.init as ES.NewExpression).arguments;
		const declared = (array as ES.ArrayExpression).elements as ES.Literal[];

		// A key such as `0` is a number in the list, and so excludes nothing.
		const keys = declared.map(({ value }) => value as string);

		unused.push(declaration);
		edits.push((body) => replace_spreads(body, id.name, rest_properties(props, keys)));
		return [];
	}

	/** Declares a prop that never changes. Its uses are calls, or hand the function on. */
	function declare_fixed(id: ES.Identifier, value: ES.Expression): ES.Statement[] {
		const is_copied = is_constant(value) && can_copy(value, count_uses(original, id.name));
		const variable = is_copied ? null : fresh_id(id.name, analysis.unit!);
		const stored = variable ? [b.let(variable, value)] : [];
		const is_read = (node: Node): boolean =>
			node.type === 'CallExpression' && arguments_of(node, id.name)?.length === 0;

		if (count(original, is_read) < count_uses(original, id.name)) {
			return [...stored, b.let(id, b.arrow([], variable ?? value))];
		}

		edits.push((body) =>
			rewrite(body, (node) => (is_read(node) ? (variable ?? value) : undefined))
		);
		return stored;
	}

	function open_prop(id: ES.Identifier, args: ES.Expression[]): ES.Statement[] {
		const key = String((args[1] as ES.Literal).value);
		const flags = Number((args[2] as ES.Literal | undefined)?.value ?? 0);
		const fallback = args[3] ?? b.void0;

		const prop = props.get(key);
		const has_plain_default = !(flags & PROPS_IS_LAZY_INITIAL) && is_inert(fallback);
		const kept = [b.let(id, b.call('$.prop', object_for(key, props, tag), ...args.slice(1)))];

		if (key in Object.prototype) return [b.let(id, b.call('$.prop', ...args))];
		if (!prop && has_plain_default && count_uses(original, id.name) === 0) return [];
		if (!(flags & PROPS_IS_RUNES) || flags & PROPS_IS_UPDATED || prop?.setter) return kept;

		if (prop && !prop.is_getter && is_constant(prop.value)) {
			if (has_plain_default || flags & PROPS_IS_LAZY_INITIAL) return declare_fixed(id, prop.value);
		}
		if (!has_plain_default) return kept;
		if (!prop) return declare_fixed(id, fallback);

		const value = read_prop(key);
		if (!prop.is_getter) return declare_fixed(id, with_default(value, fallback));
		if (!is_constant(fallback)) return kept;

		// `$.prop` reads a prop at once, and so throws if that does.
		const current = fresh_id(id.name, analysis.unit!);
		const read = [b.const(current, value), b.return(with_default(current, fallback))];
		return [b.let(id, b.arrow([], b.block(read))), b.stmt(b.call(b.id(id.name)))];
	}

	const unpacked = statements.flatMap((statement) => {
		const { id, init } = declarator_of(statement) ?? {};
		if (id?.type !== 'Identifier') return [statement];

		const prop = arguments_of(init, '$.prop');
		if (prop && is_props(prop[0])) return open_prop(id, prop);

		const rest = arguments_of(init, '$.rest_props');
		return (rest && is_props(rest[0]) && open_rest(id, rest[1] as ES.Identifier)) || [statement];
	});

	return {
		body: edits.reduce((body, edit) => edit(body), b.block(unpacked)),
		accept() {
			for (const declaration of unused) hoisted.splice(hoisted.lastIndexOf(declaration), 1);
		}
	};
}
