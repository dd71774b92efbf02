import type { AST } from 'svelte/compiler';
import type { Parser } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import { static_text } from './attributes.ts';

type ReadScript = (parser: Parser, start: number, attributes: AST.Attribute[]) => AST.Script;

function is_action_context(attribute: AST.Attribute): boolean {
	return attribute.name === 'context' && static_text(attribute)?.name === 'action';
}

/** Whether a file is an action. */
export function has_action_script({ instance }: AST.Root): boolean {
	return instance?.attributes.some(is_action_context) ?? false;
}

/** Reads `<script context="action">` as the instance script. Upstream refuses that value. */
export function read_script(read: ReadScript, ...args: Parameters<ReadScript>): AST.Script {
	const [parser, start, attributes] = args;
	const context = attributes.find(is_action_context);
	if (!context || attributes.some(({ name }) => name === 'module')) return read(...args);

	if (parser.current() !== parser.root && !parser.loose) {
		e.action_invalid_markup(
			context,
			'Only the script of a file can have `context="action"`',
			'Remove it, and add `action` to the `<svelte:template>`'
		);
	}

	parser.root.metadata.has_templates = true;
	const others = attributes.filter((attribute) => attribute !== context);
	return { ...read(parser, start, others), attributes };
}
