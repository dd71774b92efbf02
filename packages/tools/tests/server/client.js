import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver-protocol/node.js';
import { offset_at, position_at } from '../check/project.js';

/** As most editors start a server. */
export function over_stdio(args, cwd, node = process.execPath) {
	const child = spawn(node, args, { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
	return [
		child,
		new lsp.StreamMessageReader(child.stdout),
		new lsp.StreamMessageWriter(child.stdin)
	];
}

/** As VS Code starts the file that `ls-path` names. */
export function over_ipc(file, cwd) {
	const args = ['--node-ipc', `--clientProcessId=${process.pid}`];
	const child = fork(file, args, {
		cwd,
		execArgv: [],
		stdio: ['ignore', 'ignore', 'ignore', 'ipc']
	});
	return [child, new lsp.IPCMessageReader(child), new lsp.IPCMessageWriter(child)];
}

export function apply(text, edits) {
	const spans = edits
		.map(({ range, newText }) => [
			offset_at(text, range.start),
			offset_at(text, range.end),
			newText
		])
		.sort((a, b) => b[0] - a[0]);
	let limit = Infinity;
	for (const [start, end, newText] of spans) {
		if (end > limit) throw new Error('The edits overlap');
		text = text.slice(0, start) + newText + text.slice(end);
		limit = start;
	}
	return text;
}

export async function connect([child, reader, writer], root, initializationOptions) {
	const connection = lsp.createProtocolConnection(reader, writer);
	connection.onRequest('client/registerCapability', () => null);
	const shown = [];
	connection.onNotification('window/showMessage', (params) => shown.push(params));
	connection.listen();

	await connection.sendRequest('initialize', {
		processId: process.pid,
		rootUri: pathToFileURL(root).href,
		initializationOptions,
		capabilities: {
			workspace: {
				applyEdit: true,
				workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
				didChangeWatchedFiles: { dynamicRegistration: true }
			},
			textDocument: {
				diagnostic: {},
				rename: { prepareSupport: true },
				codeAction: {
					disabledSupport: true,
					codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } }
				}
			}
		}
	});
	await connection.sendNotification('initialized', {});

	const versions = new Map();
	const uri_of = (name) => pathToFileURL(join(root, 'src', name)).href;

	/** Opens a file, or changes it. `‸` marks the cursor, and two of them a selection. */
	async function open(name, marked = readFileSync(join(root, 'src', name), 'utf8')) {
		const uri = uri_of(name);
		const text = marked.replaceAll('‸', '');
		const version = (versions.get(uri) ?? 0) + 1;
		versions.set(uri, version);
		await (version === 1
			? connection.sendNotification('textDocument/didOpen', {
					textDocument: {
						uri,
						version,
						text,
						languageId: name.endsWith('.ts') ? 'typescript' : 'svelte'
					}
				})
			: connection.sendNotification('textDocument/didChange', {
					textDocument: { uri, version },
					contentChanges: [{ text }]
				}));

		const [first, last] = [marked.indexOf('‸'), marked.lastIndexOf('‸')];
		const position = position_at(text, Math.max(first, 0));
		const range = { start: position, end: first === last ? position : position_at(text, last - 1) };
		const ask = (method, params) =>
			connection.sendRequest(`textDocument/${method}`, {
				textDocument: { uri },
				position,
				range,
				...params
			});
		return { uri, text, ask };
	}

	async function close() {
		const exited = once(child, 'exit');
		connection.dispose();
		child.kill();
		await exited;
	}

	return { open, close, uri_of, shown, request: (...args) => connection.sendRequest(...args) };
}
