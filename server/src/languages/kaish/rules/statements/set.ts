import { defineRule, unsafeFix, type Finding } from '../../../../core/diagnostics/rule';
import { insert } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { CLASSIC_ONLY, RELEASE } from '../../dialect';
import { isFlag, kindOf } from '../../reading/roles';
import type { Command, Word } from '../../syntax';
import { syntaxError } from '../unexpected';
import { judgePieces } from '../words/pieces';

export const classicSet = defineRule({
  code: 'KAISH_CLASSIC_SET',
  severity: CLASSIC_ONLY,
  docs: {
    summary: '`set` is followed by a name.',
    why: 'Only classic kaish assigns with `set`, or takes an option by its bare name. In current kaish, `set` starts with a flag.',
    bad: 'set RETRIES = 3',
    good: 'RETRIES=3',
  },
});

function isOption(word: Word): boolean {
  if (word.pair)
    return (
      word.pieces[0]?.kind === 'name' && ['name', 'int', 'digitWord'].includes(kindOf(word.pair.value) ?? '')
    );
  return word.pieces.every((piece) => isFlag(piece) || piece.kind === 'name' || piece.kind === 'string');
}

/** `set` has a grammar of its own. */
export function judgeSet({ arguments: words, redirects: [redirect] }: Command): Finding[] {
  const [first] = words;
  const misfit = words.find((word) => !isOption(word));
  if (misfit?.text === '--')
    return [
      syntaxError(
        misfit.span,
        'kaish cannot set the arguments with `set --`. Keep them in a list, or pass them to a function.',
      ),
    ];
  if (misfit)
    return [
      judgePieces(misfit) ??
        syntaxError(
          misfit.span,
          `\`set\` takes flags and option names, such as \`-e\` and \`-o pipefail\`, and not ${quote(misfit.text)}.`,
        ),
    ];
  if (redirect)
    return [syntaxError(redirect.span, '`set` cannot be redirected. Capture its output with `$(set -o)`.')];
  if (!first?.pieces[0] || isFlag(first.pieces[0])) return [];
  if (kindOf(first) !== 'name')
    return [syntaxError(first.span, '`set` starts with a flag, such as `-e` or `-o`.')];
  const message = `${RELEASE} sets an option with ${quote(`set -o ${first.text}`)}.`;
  return [
    {
      rule: classicSet,
      span: first.span,
      message,
      fixes: unsafeFix('Add `-o`', insert(first.span.start, '-o ')),
    },
  ];
}
