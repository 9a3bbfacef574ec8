import { applyEdits, meets, type Edit } from '../../core/text/span';
import type { Document } from '../document';
import type { Workspace } from '../workspace';
import { diagnose } from './diagnostics';

/** One fix can uncover or block another, so fixing goes in rounds. */
const MOST_ROUNDS = 10;

function safeEdits(workspace: Workspace, document: Document): Edit[][] {
  const taken: Edit[][] = [];
  const clashes = (edit: Edit): boolean =>
    taken.some((edits) => edits.some((other) => meets(edit.span, other.span)));
  for (const { fixes } of diagnose(workspace, document)) {
    const fix = fixes.find(({ safety }) => safety === 'safe');
    if (fix && !fix.edits.some(clashes)) taken.push([...fix.edits]);
  }
  return taken;
}

/** The text with every safe fix applied. The document is left as it was. */
export function fixAll(workspace: Workspace, document: Document): { text: string; fixed: number } {
  return workspace.experiment(document, () => {
    let fixed = 0;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const fixes = safeEdits(workspace, document);
      if (fixes.length === 0) break;
      fixed += fixes.length;
      workspace.change(document, applyEdits(document.text, fixes.flat()));
    }
    return { text: document.text, fixed };
  });
}
