import { changeTo, type Finding } from '../../../../core/diagnostics/rule';
import { span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Assignment, Subscript } from '../../syntax';
import { isReserved } from '../../vocabulary/keywords';
import { syntaxError } from '../unexpected';

const BARE = /^(?:-?\d+|[A-Za-z_\x80-\uffff][\w\x80-\uffff.@#:-]*)$/;
const VARIABLE_OR_STRING = /^(?:\$[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|".*"|'.*')$/;
const SLICE = /^(?!:$)(?:-?\d+)?:(?:-?\d+)?$/;

function judgeSubscript({ text, span: at }: Subscript, isOnly: boolean): Finding | undefined {
  const key = text.trim();
  if (isReserved(key)) {
    const fixes = isOnly ? [changeTo(at, `"${key}"`, 'safe')] : [];
    return syntaxError(at, `${quote(key)} is a keyword, even here. Write ${quote(`"${key}"`)}.`, fixes);
  }
  if (BARE.test(key)) return undefined;
  if (SLICE.test(key)) {
    const message = 'A slice cannot be assigned to, so this fails when it runs. Assign the items one by one.';
    return { ...syntaxError(at, message), severity: 'warning' };
  }
  if (!VARIABLE_OR_STRING.test(key)) {
    const name = /^\$\{([A-Za-z_]\w*)\}$/.exec(key)?.[1];
    const advice = name ? `Write ${quote(`$${name}`)}.` : `Put ${quote(key)} in a variable first.`;
    return syntaxError(
      span(at.start - 1, at.end + 1),
      `The subscript of a target is a name, a whole number, a string or a \`$name\`. ${key ? advice : 'To add an item, use `push`.'}`,
      name ? [changeTo(at, `$${name}`, 'safe')] : [],
    );
  }
  const message = `${quote(key)} can only be a target's one subscript. Take the inner value out, change it, and put it back.`;
  return isOnly ? undefined : syntaxError(at, message);
}

export const judgeSubscripts = ({ subscripts }: Assignment): Finding[] =>
  subscripts.flatMap((subscript) => judgeSubscript(subscript, subscripts.length === 1) ?? []);
