import { runAsWorker } from 'synckit';
import { load_config, report_warnings } from '../transform/config.ts';
import { format_warning } from '../transform/diagnostics.ts';
import { transform } from '../transform/index.ts';
import type { Settings } from '../transform/options.ts';
import type { Options } from './options.ts';

interface Job extends Pick<Options, 'configFile' | 'compilerOptions'> {
	code: string;
	filename: string;
	root: string;
	settings: Settings;
}

async function work({ code, filename, root, settings, configFile, compilerOptions }: Job) {
	const config = await load_config(root, configFile);
	const output = await transform(code, filename, settings, {
		preprocess: config.preprocess,
		compile_options: () => ({ dev: true, ...config.compilerOptions, ...compilerOptions })
	});
	if (!output || 'error' in output) return output;

	const warnings: string[] = [];
	report_warnings(output.warnings, config, (warning) => warnings.push(format_warning(warning)));
	return { mapped: output.mapped, warnings };
}

export type Work = typeof work;

runAsWorker(work);
