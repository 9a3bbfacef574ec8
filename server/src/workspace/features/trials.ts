import type { TrialResult, TrialTarget } from '../../core/features/trial';
import type { Analysis } from '../analysis';
import type { FileUnit } from '../unit';

/** A target in the file's offsets, ready to run. */
export interface FileTrial extends TrialTarget {
  readonly prompt: string | undefined;
  readonly unit: FileUnit;
  run(input: string): TrialResult;
}

export function trials({ units }: Analysis): FileTrial[] {
  return units.flatMap((unit) => {
    const { trial } = unit.language;
    if (!trial) return [];
    return trial.targets(unit).map((target) => ({
      title: target.title,
      span: unit.toFile(target.span),
      prompt: trial.prompt,
      unit,
      run: (input: string) => trial.run(unit, target.span.start, input),
    }));
  });
}

export function nearestFirst(all: readonly FileTrial[], offset: number): FileTrial[] {
  const distance = ({ span: { start, end } }: FileTrial): number => Math.max(start - offset, offset - end, 0);
  return all.toSorted((a, b) => distance(a) - distance(b));
}
