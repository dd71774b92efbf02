// The script of the page in which samples run.
import { run_client } from '../run.js';
import { runtimes } from './app.js';

window.add_runtime = (key, source) => void runtimes.set(key, (0, eval)(source));

window.run_client = async (json) => {
	const { runtime, modules, variant, rendered } = JSON.parse(json);
	const build = { runtime, get: (filename) => modules[filename] };
	try {
		return { trace: await run_client(build, variant, rendered) };
	} catch (error) {
		return { error: `${error.message}\n${error.stack}` };
	}
};
