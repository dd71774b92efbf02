import { npm_registries } from '../plugins/relay.ts';
import { build_site, serve_site } from './site.ts';

const { HOST, PORT } = process.env;
const port = Number(PORT || 3000);

if (!Number.isInteger(port) || port < 0 || port > 65535) {
	console.error(`PORT must be a number from 0 to 65535, not "${PORT}".`);
	process.exit(1);
}

try {
	await build_site('dist');
	const { url } = await serve_site('dist', {
		host: HOST || undefined,
		port,
		registries: npm_registries
	});
	console.log(`The playground is at ${url}`);
} catch (error) {
	const { message } = error as Error;
	console.error(message.includes('already in use') ? `${message}. Set PORT to another.` : message);
	process.exit(1);
}
