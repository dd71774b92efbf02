// Loaded with `--import`. Brings about the fault `FAULT` at the `STEP`th change to the disk.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { FAULT, STEP, ONLY } = process.env;
const NEED_SPACE = ['writeFileSync', 'mkdirSync', 'symlinkSync', 'linkSync'];
const OTHERS = ['renameSync', 'unlinkSync', 'rmdirSync'];

function fail(code, text) {
	throw Object.assign(new Error(`${code}: ${text}, write`), { code, syscall: 'write' });
}

let step = 0;
for (const name of ONLY ? [ONLY] : [...NEED_SPACE, ...OTHERS]) {
	const real = fs[name];
	fs[name] = (...args) => {
		step += 1;
		const [is_now, has_begun] = [step === Number(STEP), step >= Number(STEP)];
		// A full disk stays full. A rename may need space too, for a longer name.
		const is_full =
			FAULT === 'full' && (NEED_SPACE.includes(name) ? has_begun : is_now && name === 'renameSync');

		if (name === 'writeFileSync' && (is_full || (is_now && FAULT === 'SIGKILL')))
			real(args[0], args[1].slice(0, 2), args[2]);
		if (is_full) fail('ENOSPC', 'no space left on device');
		if (has_begun && FAULT === 'read-only') fail('EROFS', 'read-only file system');
		if (is_now && FAULT.startsWith('SIG')) process.kill(process.pid, FAULT);
		return real(...args);
	};
}
syncBuiltinESMExports();

if (FAULT === 'count') process.on('exit', () => console.log(step));
