import { changeTo, shiftFinding, type Finding, type Fix } from '../../../../core/diagnostics/rule';
import { shift } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { placeOf } from '../../modules/address';
import { contentsOf } from '../../modules/contents';
import { addCapabilities, addImport, sourceOf } from '../../modules/edits';
import type { Program } from '../../modules/program';
import { STANDARD_ERRORS } from '../../modules/sources';
import { standardErrors } from '../../modules/standard-errors';
import { exportOf } from '../../modules/world';
import type { ItemFinding, ItemFix } from '../reporter';
import { suggester } from './suggestions';

/** The loaded modules that export a name, and the built-in one if it does. */
function exportersOf(program: Program, name: string): string[] {
  const loaded = [...program.modules.keys()].filter(
    (module) => module !== program.entry && exportOf(program, module, name)?.kind === 'declared',
  );
  const isStandard = contentsOf(standardErrors()).declares(name);
  return [...new Set(isStandard ? [...loaded, STANDARD_ERRORS] : loaded)];
}

function placeFix(program: Program, { title, safety, edits: own, needs }: ItemFix, start: number): Fix[] {
  const edits = own.map((edit) => ({ ...edit, span: shift(edit.span, start) }));
  if (!needs) return [{ title, safety, edits }];
  if ('capabilities' in needs)
    return [{ title, safety, edits: [addCapabilities(program, needs.capabilities), ...edits] }];
  return (needs.from === undefined ? exportersOf(program, needs.import) : [needs.from]).map((module) => ({
    title: title || `Import ${quote(needs.import)} from ${quote(sourceOf(program, module))}`,
    safety,
    edits: [addImport(program, needs.import, module), ...edits],
  }));
}

/** Moves findings to where their items stand, and fills in what they say about the rest of the file. */
export function placer(program: Program): (finding: ItemFinding, start: number) => Finding {
  const suggest = suggester(program);
  return ({ declaredAt, search, fixes = [], ...finding }, start) => {
    const moved = shiftFinding(finding, start);
    const place = declaredAt && placeOf(program, declaredAt);
    const name = declaredAt && (declaredAt.parameter ?? declaredAt.member ?? declaredAt.name);
    const meant = search && suggest(search);
    const respellings = meant ? [changeTo(search.name.span, meant, 'unsafe')] : [];
    return {
      ...moved,
      message: meant ? `${moved.message} Did you mean ${quote(meant)}?` : moved.message,
      related: place && name ? [{ ...place, message: `${quote(name)} is declared here.` }] : moved.related,
      fixes: [...fixes, ...respellings].flatMap((fix) => placeFix(program, fix, start)),
    };
  };
}
