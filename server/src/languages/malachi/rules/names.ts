import { changeTo, defineRule, didYouMean } from '../../../core/diagnostics/rule';
import { shift, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { allCaptures, type Command, type MalachiUnit } from '../model';
import { capturesOf, isList } from '../syntax';
import { isWellFormed } from '../reading/order';

/** The methods that yield `None` for one kind of capture, and what to call in their place. */
const FOR_SINGLE_VALUE: Readonly<Record<string, string>> = { get_many: 'get_once', take_many: 'take' };
const FOR_LIST: Readonly<Record<string, string>> = { get_once: 'get_many' };

export const repeatedName = defineRule({
  code: 'MALACHI_REPEATED_NAME',
  severity: 'warning',
  docs: {
    summary: 'Two captures have the same name.',
    why: 'A match holds one entry for each name, so one value replaces the other.',
    bad: '!swap <slot> <slot>',
    good: '!swap <first> <second>',
  },
  *check({ segments }: Command) {
    const declared = new Map<string, Span>();
    for (const { item, start } of segments) {
      for (const { name } of capturesOf(item)) {
        if (!name) continue;
        const [first, target] = [declared.get(name.text), shift(name.span, start)];
        if (!first) declared.set(name.text, target);
        else {
          yield {
            span: target,
            message: `Another capture is named ${quote(name.text)} too, so one value replaces the other. Rename one of them.`,
            related: [{ span: first, message: 'The name is first used here.' }],
          };
        }
      }
    }
  },
});

const lookingUp = (call: string): string =>
  `fn size(message: &str) -> Option<String> {
    let command = malachi::Command::new("!brew <size> <extras*>").ok()?;
    let args = command.get_matches(message)?;
    args.${call}.map(String::from)
}`;

export const unknownCapture = defineRule({
  code: 'MALACHI_UNKNOWN_CAPTURE',
  severity: 'warning',
  docs: {
    summary: 'The program asks a match for a name that the command does not capture.',
    why: 'The call compiles, and never finds a value.',
    file: 'main.rs',
    bad: lookingUp('get_once("sise")'),
    good: lookingUp('get_once("size")'),
  },
  *check({ facts, model }: MalachiUnit) {
    if (!facts?.lookups.length || !model.segments.every(({ item }) => isWellFormed(item))) return;
    const names = new Set(allCaptures(model).map(({ capture }) => capture.name?.text ?? ''));
    for (const { name, span, source } of facts.lookups) {
      if (names.has(name)) continue;
      const { hint, fixes } = didYouMean(name, span, names);
      const message = `The command has no capture ${quote(name)}, so this never finds a value.${hint}`;
      yield { span, source, message, fixes };
    }
  },
});

export const wrongAccessor = defineRule({
  code: 'MALACHI_WRONG_ACCESSOR',
  severity: 'warning',
  docs: {
    summary: 'The program reads a list as one value, or one value as a list.',
    why: 'A capture with `+` or `*` is a list, even of one word, and any other is a single value. The method for the other kind always yields `None`.',
    file: 'main.rs',
    bad: lookingUp('get_once("extras")'),
    good: lookingUp('get_once("size")'),
  },
  *check({ facts, model }: MalachiUnit) {
    if (!facts?.lookups.length) return;
    const captures = allCaptures(model).map(({ capture }) => capture);
    const lists = new Set(captures.filter(isList).map(({ name }) => name?.text));
    const singles = new Set(captures.filter((capture) => !isList(capture)).map(({ name }) => name?.text));
    for (const { name, method } of facts.lookups) {
      if (lists.has(name) === singles.has(name)) continue;
      const [kind, fitting] = lists.has(name)
        ? ['a list', FOR_LIST[method.name]]
        : ['a single value', FOR_SINGLE_VALUE[method.name]];
      if (!fitting) continue;
      yield {
        span: method.span,
        source: method.source,
        message: `${quote(name)} is ${kind}, so ${quote(method.name)} always yields \`None\`. Use ${quote(fitting)}.`,
        fixes: [changeTo(method.span, fitting, 'unsafe')],
      };
    }
  },
});
