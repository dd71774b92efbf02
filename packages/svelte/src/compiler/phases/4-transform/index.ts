import type { CompileResult, TemplateInfo } from 'svelte/compiler';
import type { Analysis, Options } from '../../../upstream/types.ts';
import type { Template } from '../../model.ts';
import { free_variables, is_module_level, props_of } from '../../utils/scope.ts';
import { count_expanded, expand } from '../3-expand/index.ts';
import { describe_call, describe_context } from '../3-expand/obstacles.ts';

type Transform = (analysis: Analysis, source: string, options: Options) => CompileResult;

export function transform(
	upstream: Transform,
	analysis: Analysis,
	source: string,
	options: Options
): CompileResult {
	const file = analysis.unit?.file;
	if (!file) return upstream(analysis, source, options);

	expand(file, options);

	const result = upstream(analysis, source, options);
	result.metadata.templates = file.templates.map(describe);
	return result;
}

const by_start = (a: { start: number }, b: { start: number }): number => a.start - b.start;

function describe(template: Template): TemplateInfo {
	const { name, definition, hoisted, sites } = template;

	const captures = free_variables(template.scope).flatMap(({ name, binding }) => {
		if (!binding || binding.lookup || is_module_level(binding) || hoisted) return [];
		if (binding.template?.hoisted || binding.template === template) return [];
		return [binding.template?.name ?? name];
	});

	return {
		name,
		start: definition.start,
		end: definition.end,
		isolated: definition.isolated,
		hoisted,
		props: [...props_of(template).values()],
		captures: [...new Set(captures)],
		uses: sites.length,
		expanded: count_expanded(template),
		calls: sites
			.filter(({ metadata }) => !metadata.expansion)
			.map(describe_call)
			.sort(by_start),
		contexts: sites
			.filter(({ metadata }) => metadata.expansion?.context_use)
			.map(describe_context)
			.sort(by_start)
	};
}
