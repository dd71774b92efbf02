// Code that runs in the browser during development. The runtime is upstream's, so it is generated.
import type * as ES from 'estree';
import { js } from '../../../../utils/code.ts';

/** Injected CSS whose readers run again when it changes, and so put it back into their root. */
export function build_live_styles(css: ES.Expression): ES.Statement[] {
	return js`
		let $$css = {
			source: $.state(${css}),
			get hash() { return $.get(this.source).hash; },
			get code() { return $.get(this.source).code; }
		};
	`;
}

/**
 * Moves from one version of a file to the next. If only hoisted templates or styles were edited, all
 * else is kept, and the new version takes over the module's variables so that both agree on them.
 * If the source is the same, then an import has changed, and everything is replaced.
 */
export function build_update(): ES.Statement[] {
	return js`
		function $$update(host, next_host) {
			const before = host.file;
			const after = next_host[$.HMR].file;
			const identity = (value) => value?.[$.HMR]?.current ?? value;

			const keep =
				after !== undefined &&
				after.source !== before.source &&
				after.host === before.host &&
				after.imports().every((value, i) => identity(value) === identity(before.imports()[i]));

			const styles = before.styles();
			if (styles) $.cleanup_styles(styles.hash);
			if (styles && keep) $.set(styles.source, $.get(after.styles().source));
			if (keep) after.restore(before.save());

			for (const key in before.templates) {
				const [template, signature, sheets] = before.templates[key];
				const [next, next_signature] = after?.templates[key] ?? [];

				if (next && keep && signature === next_signature) {
					next[$.HMR].current = template[$.HMR].current;
				} else {
					for (const hash of sheets) $.cleanup_styles(hash);
					if (next) template[$.HMR].update(next);
				}
			}

			if (keep) next_host[$.HMR].current = host.current;
			else host.update(next_host);
		}
	`;
}
