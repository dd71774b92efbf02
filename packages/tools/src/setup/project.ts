import { Draft } from './draft.ts';
import { detect_manager, type Manager } from './manager.ts';
import { Originals } from './originals.ts';
import { find_workspace, type Workspace } from './workspace.ts';

/** What each step of `init` and `leave` works on. */
export interface Project extends Workspace {
	manager: Manager;
	draft: Draft;
	originals: Originals;
}

export async function open_project(folder: string, manager?: Manager): Promise<Project> {
	const draft = new Draft();
	const workspace = find_workspace(draft, folder);
	return {
		...workspace,
		manager: manager ?? (await detect_manager(workspace.root)),
		draft,
		originals: new Originals(draft, workspace.root)
	};
}
