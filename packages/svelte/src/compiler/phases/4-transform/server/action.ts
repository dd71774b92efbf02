import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Analysis } from '../../../../upstream/types.ts';
import { js } from '../../../utils/code.ts';
import { component_function } from '../shared/program.ts';

/** An action does nothing on the server, but a script may still call it to make an attachment. */
export function build_idle_action(name: string): ES.FunctionDeclaration {
	return js`
		function ${b.id(name)}() {
			const idle = () => idle;
			return (idle.update = idle.destroy = idle);
		}
	`[0] as ES.FunctionDeclaration;
}

/** Empties the function of a file that is an action. Its `<script module>` stays. */
export function make_idle({ body }: ES.Program, analysis: Analysis): void {
	for (const item of body) {
		const declaration = component_function(item, analysis);
		if (declaration) Object.assign(declaration, build_idle_action(analysis.name));
	}
}
