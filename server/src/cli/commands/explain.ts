import { nearestName } from '../../core/text/suggest';
import { explanation } from '../../workspace/explanation';
import { rulesByCode } from '../../workspace/rules';
import { EXIT, UsageError, type ExitCode } from '../exit';
import { print } from '../terminal';

export function explain(code: string | undefined): ExitCode {
  if (code === undefined) {
    const width = Math.max(...[...rulesByCode.keys()].map(({ length }) => length));
    for (const rule of rulesByCode.values()) print(`${rule.code.padEnd(width)}  ${rule.docs.summary}`);
    return EXIT.clean;
  }
  const rule = rulesByCode.get(code.toUpperCase());
  if (!rule) {
    const codes = [...rulesByCode.keys()];
    const near = codes.find((known) => known.endsWith(`_${code.toUpperCase()}`)) ?? nearestName(code, codes);
    throw new UsageError(
      `there is no rule ${code}. ${near ? `Did you mean ${near}?` : '`quintet explain` lists them all.'}`,
    );
  }
  print(explanation(rule));
  return EXIT.clean;
}
