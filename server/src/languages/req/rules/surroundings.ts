// These rules look beyond one line, and so run on every change.
import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { replace, shift, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { Unit } from '../model';
import { filesReadBy, findFile } from '../reading/files';
import { keyOf } from '../reading/pieces';
import { CORE_KEYS } from '../vocabulary/clauses';

const missingFile = defineRule({
  code: 'REQ_MISSING_FILE',
  severity: 'warning',
  docs: {
    summary: 'A file to send does not exist.',
    why: 'req looks for it in the folder that it is run from. Quintet looks beside the file and at the root of the workspace. In a script, which may change its folder or write the file first, this is only a hint.',
    bad: 'req send https://example.com with=@note.txt',
    good: 'req send https://example.com with=@notes.txt',
    files: { 'notes.txt': 'back at six' },
  },
  *check(unit: Unit): Iterable<Problem> {
    if (unit.path === undefined) return;
    const exists = new Map<string, boolean>();
    for (const { item, start } of unit.model.lines) {
      for (const { span, path } of filesReadBy(item)) {
        if (!exists.has(path))
          exists.set(path, path.startsWith('/dev/') || findFile(unit, path) !== undefined);
        if (exists.get(path)) continue;
        const advice = path.startsWith('~')
          ? 'The shell does not expand `~` here: write `$HOME`.'
          : 'req fails unless it is there when the command runs.';
        const message = `There is no file ${quote(path)}. ${advice}`;
        yield { span: shift(span, start), message, severity: unit.isEmbedded ? 'hint' : 'warning' };
      }
    }
  },
});

const lostBackslash = defineRule({
  code: 'REQ_LOST_BACKSLASH',
  severity: 'hint',
  docs: {
    summary: 'A clause stands on a line of its own, right after a command.',
    why: 'Without a backslash at the end of the line before, the shell takes the clause for the assignment of a variable.',
    bad: 'req read https://example.com\n  as=json',
    good: 'req read https://example.com \\\n  as=json',
  },
  *check({ model: { lines }, text }: Unit): Iterable<Problem> {
    for (const [index, { item, start }] of lines.entries()) {
      const previous = item.assignment && lines[index - 1];
      if (!item.assignment || !previous?.item.commands.length || !CORE_KEYS.includes(keyOf(item.assignment)))
        continue;
      if (!/^[ \t]*\r?\n[ \t]*$/.test(text.slice(previous.end, start))) continue;
      const edits = [replace(span(previous.end, start), ' \\\n  ')];
      yield {
        span: shift(item.assignment, start),
        message:
          'This line sets a shell variable. To make it a clause, end the line before with a backslash.',
        fixes: [{ title: 'Continue the line before', safety: 'unsafe', edits }],
      };
    }
  },
});

export const surroundingRules = [missingFile, lostBackslash];
