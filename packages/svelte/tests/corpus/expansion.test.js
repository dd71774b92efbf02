import { share } from 'harness/long';
import { expect, test } from 'vitest';
import { fork } from '../runner/index.js';
import { elements_to_templates } from './elements.js';
import { files } from './libraries.js';
import { check_syntax } from './observe.js';

test.for(share(files, 13))('$filename', ({ source, filename }) => {
	const moved = elements_to_templates(source);

	const [client, server] = ['client', 'server'].map((generate) => {
		const result = fork.compiler.compile(moved, { filename, generate });
		check_syntax(result);
		return result.metadata;
	});

	expect(server).toEqual(client);
});
