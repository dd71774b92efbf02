// `generics` on a definition allow TypeScript in a file that has no script to ask for it. The
// official tools ask only the scripts, so we show them an empty one.
import { tag_info, template_nodes } from './document.ts';
import { wrap, type Document, type TagInfo } from './official.ts';

function implied_script(document: Document): TagInfo | null {
	const is_implied =
		!document.scriptInfo &&
		!document.moduleScriptInfo &&
		template_nodes(document).some(({ attributes = {} }) => 'generics' in attributes);
	return is_implied
		? tag_info(document, { start: 0, end: 0, attributes: { lang: 'ts' }, children: [] })
		: null;
}

/** For the checker, which edits nothing. */
export function imply_script(documents: Document | undefined): void {
	wrap(documents, 'updateDocInfo', function (update) {
		update();
		const imply = () => void (this.scriptInfo ??= implied_script(this));
		imply();
		void this.configPromise.then(imply);
	});
}

/** For the editor, in which the script must not stay, or an automatic import would go into it. */
export function imply_script_while_converting(snapshots: {
	fromDocument(document: Document, options: object): unknown;
}): void {
	wrap(snapshots, 'fromDocument', (create, document, options) => {
		const own = document.scriptInfo;
		document.scriptInfo ??= implied_script(document);
		try {
			return create(document, options);
		} finally {
			document.scriptInfo = own;
		}
	});
}
