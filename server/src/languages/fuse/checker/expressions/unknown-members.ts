import { didYouMean } from '../../../../core/diagnostics/rule';
import { quote } from '../../../../core/text/wording';
import { declaredIn, type World } from '../../modules/world';
import { unknownMember } from '../../rules/names';
import type { Member } from '../../syntax';
import { quoteType } from '../../types/spell';
import { isNominal, isPrimitive, type Nominal } from '../../types/type';
import type { Context } from '../context';
import { isDeclared } from '../resolution/declared-names';
import { awaitsMethod, isInDoubt, membersOf, type TypedOwner } from '../resolution/members';
import { howToUnwrap } from './expectations';

export function reportUnknownExport(context: Context, { name, object }: Member, module: string): void {
  const isComponent = isDeclared(declaredIn(context.world, module, name.text), 'component');
  const reason = isComponent ? ' Components stay in their file: wrap it in a function there.' : '';
  context.report(
    unknownMember,
    name.span,
    `${context.quote(object)} does not export ${quote(name.text)}.${reason}`,
    {
      search: { name, among: 'exports', module },
    },
  );
}

const MEMBER_KINDS = {
  type: { enum: 'variant', other: 'method' },
  value: { enum: 'method', other: 'field or method' },
};

function explainForDeclared(world: World, name: string, side: TypedOwner['kind'], type: Nominal): string {
  const [misplaced] = membersOf(world, { kind: side === 'type' ? 'value' : 'type', type }, name);
  if (!misplaced)
    return `${quoteType(type)} has no ${MEMBER_KINDS[side][type.kind === 'enum' ? 'enum' : 'other']} ${quote(name)}.`;
  const reason =
    misplaced.kind === 'method' ? ` Its body ${side === 'type' ? 'uses' : 'never uses'} \`self\`.` : '';
  return side === 'type'
    ? `${quote(name)} belongs to a value of ${quoteType(type)}, not to the type.${reason}`
    : `${quote(name)} belongs to the type: write ${quote(`${type.name}.${name}`)}.${reason}`;
}

function explain(world: World, name: string, { kind, type }: TypedOwner): string {
  const subject = quoteType(type);
  if (isNominal(type)) return explainForDeclared(world, name, kind, type);
  if (type.kind === 'parameter' && !type.bound)
    return `Nothing is known of ${subject}, so it has no ${quote(name)}. Give it a bound: ${quote(`where ${type.name}: SomeInterface`)}.`;
  if (type.kind === 'builtin' || type.kind === 'parameter') return `${subject} has no member ${quote(name)}.`;
  return `${subject} has no members, so there is no ${quote(name)}.${howToUnwrap(type)}`;
}

export function reportUnknownMember(context: Context, { name }: Member, owner: TypedOwner): void {
  const { world } = context;
  const { type } = owner;
  if (isInDoubt(world, type) || (isNominal(type) && awaitsMethod(world, type, name.text))) return;
  // An `Error` has fields when the program runs, so it is no mistake to read them where the compiler lets that pass.
  if (context.frame.isUnchecked && isPrimitive(type, 'Error')) return;
  const { hint, fixes } = didYouMean(
    name.text,
    name.span,
    membersOf(world, owner).map((member) => member.name),
  );
  context.report(unknownMember, name.span, explain(world, name.text, owner) + hint, {
    fixes,
    declaredAt: isNominal(type) ? type : undefined,
  });
}
