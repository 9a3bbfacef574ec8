import { safeFix, type Finding } from '../../../../core/diagnostics/rule';
import { insert, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Assignment } from '../../syntax';
import { syntaxError } from '../unexpected';
import { secondStatement } from './commands';

const NEXT_NAME = /([ \t]+)(?!(?:fi|done|esac|else|elif)\b)([A-Za-z_]\w*)(?=[=;\s]|$)/y;

/** Bash's `local a b=2`. The fix parts the first two, and the rest then get their own finding. */
export function judgeSeveralLocals(
  { keyword, name, equals, value, span: whole }: Assignment,
  text: string,
): Finding | undefined {
  if (keyword?.text !== 'local' || (equals && value?.span.start !== equals.end)) return undefined;
  NEXT_NAME.lastIndex = whole.end;
  const { 1: gap = '', 2: next } = NEXT_NAME.exec(text) ?? [];
  if (next === undefined) return undefined;
  const fixes = safeFix('Give each its own `local`', insert(whole.end, equals ? '; local' : '=""; local'));
  if (!equals)
    return syntaxError(
      name.span,
      `\`local\` defines one variable, and needs a value. Write ${quote(`local ${name.text}=""; local ${next}=""`)}.`,
      fixes,
    );
  return {
    rule: secondStatement,
    span: span(whole.end + gap.length, whole.end + gap.length + next.length),
    message: `\`local\` defines one variable, so ${quote(next)} starts another statement and is not local. Give it its own \`local\`.`,
    fixes,
  };
}
