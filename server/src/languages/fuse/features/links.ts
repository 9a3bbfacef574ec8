import type { Link } from '../../../core/features/results';
import { shift } from '../../../core/text/span';
import type { FuseUnit } from '../model';
import { programOf } from '../modules/program';
import { STANDARD_ERRORS } from '../modules/sources';

/** The source of each import whose file exists. */
export function links(unit: FuseUnit): Link[] {
  return programOf(unit).main.links.flatMap(({ from, source, target }) => {
    const exists =
      'path' in target && target.path !== STANDARD_ERRORS && unit.project.kindOf(target.path) === 'file';
    return exists ? { span: shift(source.content, from.start), path: target.path } : [];
  });
}
