import { changeTo, defineRule } from '../../../core/diagnostics/rule';
import { span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { refusedFrom, RELEASES } from '../dialect/levels';
import type { Facts } from '../facts';
import type { Route } from '../model';
import { program, route } from './example';
import { patternError } from './pattern';

export const nullPattern = defineRule<Facts>({
  code: 'NURU_P007',
  severity: 'error',
  docs: {
    summary: 'A route pattern is null.',
    why: 'Nuru throws on a null pattern. The route that takes no arguments has the empty pattern.',
    file: 'Program.cs',
    bad: program([route('null')]),
    good: program([route('""')]),
  },
  *check({ flaw, argument, file }) {
    if (flaw?.kind !== 'null') return;
    yield {
      span: argument,
      source: file.source,
      message: 'A route pattern cannot be null. Write a pattern, or `""` for the default route.',
      fixes: [changeTo(argument, '""', 'unsafe')],
    };
  },
});

export const computedArgument = defineRule<Facts>({
  code: 'NURU_S999',
  severity: refusedFrom(RELEASES.sourceGenerator, 'off'),
  docs: {
    summary: 'A pattern or a group prefix is not a plain string literal.',
    why: `From ${RELEASES.sourceGenerator}, routes are read from the source at build time. Constants, concatenation and interpolation are not evaluated. In \`[NuruRoute]\` the build passes and the class is left out, so this is a Warning there.`,
    file: 'Program.cs',
    bad: program([route('"deploy " + "now"')]),
    good: program([route('"deploy now"')]),
  },
  *check({ flaw, argument, file }) {
    if (flaw?.kind !== 'computed') return;
    const isAttribute = flaw.target === 'NuruRoute';
    const outcome = isAttribute ? 'silently leave this endpoint out' : 'refuse anything else';
    yield {
      span: argument,
      source: file.source,
      message: `Write a plain string literal here. Nuru ${RELEASES.sourceGenerator} and later read the argument of ${quote(flaw.target)} at build time, and ${outcome}.`,
      fixes: flaw.literal ? [changeTo(argument, flaw.literal, 'safe')] : [],
      severity: isAttribute
        ? { ...refusedFrom(RELEASES.sourceGenerator, 'off'), current: 'warning' }
        : undefined,
    };
  },
});

const endpoint = (attributes: string, base = ''): string =>
  `${attributes}\npublic sealed class AddRemote : ${base}ICommand<Unit>\n{\n  public sealed class Handler : ICommandHandler<AddRemote, Unit>\n  {\n    public ValueTask<Unit> Handle(AddRemote command, CancellationToken token) => default;\n  }\n}`;

export const endpointPattern = defineRule<Route>({
  code: 'NURU_A001',
  severity: refusedFrom(RELEASES.singleWordEndpoints, 'warning'),
  docs: {
    summary: 'The pattern of `[NuruRoute]` is more than one word.',
    why: 'An endpoint class is named by one word, or by none for the default route. Leading words come from a `[NuruRouteGroup]` base class, and parameters and options from properties. Text that is no pattern at all builds, but matches only as one whole argument: that is a Warning.',
    file: 'Program.cs',
    bad: program(['.DiscoverEndpoints()'], endpoint('[NuruRoute("remote add")]')),
    good: program(
      ['.DiscoverEndpoints()'],
      endpoint('[NuruRouteGroup("remote")]\npublic abstract class Remote;\n\n[NuruRoute("add")]', 'Remote, '),
    ),
  },
  *check(route) {
    const { segments, text } = route.item;
    const [first, second] = segments;
    if (patternError(route, { ...route.unit.dialect, dialect: 'current' })) {
      const message = `${quote(text)} is not a valid pattern, so it matches only when typed exactly so, as one argument. Write one plain word.`;
      yield { span: span(0, text.length), message, severity: 'warning' };
      return;
    }
    const surplus = first?.kind === 'literal' ? second : first;
    if (!surplus) return;
    const advice = {
      literal: 'Put the leading words in a `[NuruRouteGroup]` on a base class.',
      option: 'Declare the option as a property with `[Option]`.',
    };
    const remedy =
      surplus.kind === 'literal' || surplus.kind === 'option'
        ? advice[surplus.kind]
        : 'Declare the parameter as a property with `[Parameter]`.';
    yield {
      span: span(surplus.start, text.length),
      message: `\`[NuruRoute]\` takes one word or none, as Nuru ${RELEASES.singleWordEndpoints} and later insist. ${remedy}`,
    };
  },
});
