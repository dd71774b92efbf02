// The one way to change a user's files. Each new content is written beside its place, and only
// when all are written do renames put them there. The originals stay until the change is final.
import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Change } from '../change.ts';
import { Refusal } from '../refusal.ts';
import { exists, is_system_error, read_text } from './disk.ts';
import { find_journals, hash_of, Journal, type Entry } from './journal.ts';
import { folders_above } from './project.ts';
import { hold_signals, receive_signals } from './signals.ts';

/** A change with no `before` replaces or deletes whatever file is there. */
export type Write = Omit<Change, 'before'> & Partial<Pick<Change, 'before'>>;

export interface WriteOptions {
	/** The project's folder, which holds the journal in the meantime. */
	root: string;
	/** Files, and folders if they are empty, to delete once the change is final. */
	obsolete?: string[];
	/** Runs when all files are in place. If it throws, they are put back, and so is what it `writes`. */
	install?: { writes: string[]; run(stop: AbortSignal): Promise<void> };
}

/** A failure that is reported by its message alone. */
export class Failure extends Error {}

/** A change failed, and could not be undone either. Any other error leaves every file as it was. */
export class NotUndone extends AggregateError {}

interface Step extends Entry {
	content: Write['after'];
	mode?: number;
}

const is_type = (mode: number | undefined, type: number): boolean =>
	((mode ?? 0) & fs.constants.S_IFMT) === type;

/** Refuses changes that would overwrite a file, or an edit made since it was read. */
export function check_changes(changes: Write[]): void {
	for (const { path, before } of changes) {
		if (before === null && exists(path))
			throw new Refusal({ path }, 'this file exists already. Move it away first');
		if (before === undefined && exists(path) && fs.lstatSync(path).isDirectory())
			throw new Refusal({ path }, 'this is a folder, where a file is expected. Remove it');
		if (typeof before !== 'string') continue;

		if (read_text(path) !== before)
			throw new Refusal({ path }, 'the file changed in the meantime. Run the command again');
		fs.accessSync(path, fs.constants.W_OK);
	}
}

/** New files come first and deletions last, so that no import is broken at any moment. */
function plan_steps(changes: Write[], shared: string[]): Step[] {
	// A link to a file stays a link.
	const place_of = (path: string): string =>
		fs.existsSync(path) ? fs.realpathSync(path) : resolve(path);
	const steps = new Map<string, Step>();

	function add(path: string, content: Write['after'], mode?: number): void {
		const hash = content === null ? undefined : hash_of(content);
		if (steps.has(path) && steps.get(path)!.hash !== hash)
			throw new Refusal(
				{ path },
				'two names lead to this file, and each needs another change. Replace one link with a copy'
			);
		steps.set(path, { path, existed: exists(path), hash, is_shared: false, content, mode });
	}

	for (const { path, after, mode } of changes) {
		if (is_type(mode, fs.constants.S_IFDIR)) continue;
		const is_link = is_type(mode, fs.constants.S_IFLNK);
		add(after === null || is_link ? resolve(path) : place_of(path), after, mode);
	}

	for (const path of shared.map(place_of)) {
		// The install gets a copy to write to, which it may well cut short.
		if (!steps.has(path)) add(path, fs.existsSync(path) ? fs.readFileSync(path) : null);
		steps.get(path)!.is_shared = true;
	}

	const rank = ({ existed, content }: Step): number => (content === null ? 2 : existed ? 1 : 0);
	return [...steps.values()].sort((a, b) => rank(a) - rank(b));
}

function plan_folders(changes: Write[]): string[] {
	const needed = changes
		.filter(({ after }) => after !== null)
		.map(({ path, mode }) => resolve(is_type(mode, fs.constants.S_IFDIR) ? path : dirname(path)));
	const all = [...new Set(needed)].flatMap((folder) => folders_above(folder).reverse());
	return [...new Set(all)].filter((folder) => !exists(folder));
}

/** Only root may give a file away. Others may still give it a group that they are in. */
function copy_owner(path: string, { uid, gid }: fs.Stats): void {
	try {
		fs.lchownSync(path, process.getuid?.() === 0 ? uid : -1, gid);
	} catch (error) {
		const code = (error as NodeJS.ErrnoException).code!;
		if (!['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'].includes(code)) throw error;
	}
}

/** What root makes in a user's folder has to be that user's. */
function inherit_owner(path: string): void {
	if (process.getuid?.() === 0) copy_owner(path, fs.statSync(dirname(path)));
}

function stage({ path, existed, content, mode }: Step, staged: string): void {
	if (content === null) return;
	if (is_type(mode, fs.constants.S_IFLNK)) {
		fs.symlinkSync(Buffer.from(content), staged);
		return inherit_owner(staged);
	}

	const old = existed ? fs.statSync(path, { throwIfNoEntry: false }) : undefined;
	const permissions = mode ?? old?.mode;
	// Flushed, since some file systems report a full disk only then.
	fs.writeFileSync(staged, content, { flag: 'wx', mode: permissions, flush: existed });

	if (old) copy_owner(staged, old);
	else inherit_owner(staged);
	if (permissions !== undefined) fs.chmodSync(staged, permissions & 0o7777);
}

function swap({ path, existed, content }: Step, staged: string, original: string): void {
	if (content === null) return existed ? fs.renameSync(path, original) : undefined;
	if (!existed && exists(path))
		throw new Refusal({ path }, 'this file exists already. Move it away first');

	if (existed) {
		try {
			// With a second name for the original, its own is never without a file.
			fs.linkSync(path, original);
		} catch {
			// Some file systems have no hard links.
			fs.renameSync(path, original);
		}
	}
	fs.renameSync(staged, path);
}

/** Names the user's file in an error, which would name a hidden one or none. */
function writing(path: string, work: () => void): void {
	try {
		work();
	} catch (error) {
		if (!is_system_error(error)) throw error;
		throw new Refusal(
			{ path },
			`this cannot be written (${error.message.split(',')[0]}). Check its permissions and the free space`
		);
	}
}

async function check_signals(stop: AbortSignal): Promise<void> {
	await receive_signals();
	if (stop.aborted) throw new Failure(`Stopped by ${stop.reason}.`);
}

/**
 * Makes all of the changes, or throws and makes none. A file keeps its owner and its mode. A signal
 * ends the process only after the caller has had its turn to print the result.
 */
export async function write_changes(
	changes: Write[],
	{ root, obsolete = [], install }: WriteOptions
): Promise<void> {
	check_changes(changes);
	if (changes.length + obsolete.length === 0 && !install) return;

	const steps = plan_steps(changes, install?.writes ?? []);
	const entries = steps.map(({ path, existed, hash, is_shared }) => ({
		path,
		existed,
		hash,
		is_shared
	}));
	const folders = plan_folders(changes);
	const journal = new Journal(root, { entries, folders, obsolete });
	const spares = entries.map((entry) => journal.spares(entry));

	async function write(stop: AbortSignal): Promise<void> {
		writing(root, () => journal.save());
		for (const folder of folders) {
			writing(folder, () => fs.mkdirSync(folder));
			inherit_owner(folder);
		}
		for (const [i, step] of steps.entries())
			writing(step.path, () => stage(step, spares[i].staged));

		await check_signals(stop);
		writing(root, () => journal.enter('swapping'));
		for (const [i, step] of steps.entries())
			writing(step.path, () => swap(step, spares[i].staged, spares[i].original));

		if (install) {
			await check_signals(stop);
			await install.run(stop);
		}
		writing(root, () => journal.enter('final'));
	}

	await hold_signals(async (stop) => {
		try {
			await write(stop);
		} catch (error) {
			try {
				journal.undo(({ is_shared }) => is_shared);
			} catch (second) {
				throw new NotUndone([error, second]);
			}
			throw error;
		}

		try {
			journal.finish();
		} catch (error) {
			if (!is_system_error(error)) throw error;
			console.error(`${error.message}\nSome old files are left. The next run deletes them.`);
		}
	});
}

/** Undoes or finishes what a killed run left in the projects around `paths`. Call it before reading. */
export function recover(paths: string[], { dry_run = false } = {}): void {
	for (const journal of find_journals(paths)) {
		if (dry_run) {
			const fix = 'Run the command without --dry-run, which first undoes or finishes that change.';
			throw new Failure(`An earlier run was cut short. ${fix}`);
		}
		try {
			console.error(`An earlier run was cut short. Its change is now ${journal.recover()}.`);
		} catch (error) {
			throw new NotUndone([error]);
		}
	}
}
