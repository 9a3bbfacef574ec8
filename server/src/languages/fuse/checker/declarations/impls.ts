import { changeTo } from '../../../../core/diagnostics/rule';
import { insert, replace } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { implName } from '../../modules/contents';
import type { Declared } from '../../modules/world';
import { incompleteImpl, signatureMismatch } from '../../rules/interfaces';
import { duplicateName, unknownType, wrongKind } from '../../rules/names';
import type { FunctionDeclaration, ImplDeclaration, InterfaceDeclaration, Path } from '../../syntax';
import { sameSignature } from '../../types/relations';
import { quoteType, spellSignature } from '../../types/spell';
import { INVALID, type Nominal, type Signature, type Type } from '../../types/type';
import type { Context } from '../context';
import { followPath, isDeclared, whatIs } from '../resolution/declared-names';
import { addressOf, type Definition } from '../definition';
import { checkFunction } from './functions';
import { defineSelfType, membersOfInterface } from '../resolution/members';
import { repeatsIn, warnOfRepeats } from '../repeats';
import { importFix } from '../reporter';
import { resolveTypeName } from '../resolution/written-types';

import { releaseTypeBug } from '../../rules/types';

function withSelf<Result>(context: Context, type: Type, work: () => Result): Result {
  return context.within({ generics: new Map([['Self', defineSelfType(type)]]) }, work);
}

export function checkInterface(context: Context, { name, members }: InterfaceDeclaration): void {
  const { module } = context;
  withSelf(context, { kind: 'parameter', name: 'Self', bound: { name: name.text, module } }, () => {
    for (const member of members)
      checkFunction(context, member, { module, name: name.text, member: member.name.text });
  });
  warnOfRepeats(
    context,
    members.map((member) => member.name),
    'a member',
  );
}

function resolveInterface(
  context: Context,
  { interface: path }: ImplDeclaration,
): Declared<InterfaceDeclaration> | undefined {
  const meaning = followPath(context, path.parts);
  if (isDeclared(meaning, 'interface')) return meaning;
  if (!meaning) {
    context.report(unknownType, path.span, `There is no interface ${quote(path.text)}.`, {
      fixes: [importFix(path.text)],
      search: { name: path, among: 'interfaces' },
    });
  } else if (meaning.kind !== 'unresolved')
    context.report(
      wrongKind,
      path.span,
      `${whatIs(path.text, meaning)}, not an interface. Write \`impl Interface for Type\`.`,
    );
  return undefined;
}

function warnOfAlias(context: Context, target: Path, { name, module }: Nominal): void {
  const edits = [replace(target.span, name)];
  const known = context.world.lookup(context.module, name);
  const fix = known ? changeTo(target.span, name, 'unsafe') : { ...importFix(name, module), edits };
  context.report(
    releaseTypeBug,
    target.span,
    `FUSE 1.1.0 never finds an \`impl\` for ${quote(target.text)}, and refuses each use of it. Import ${quote(name)} by name, and write that.`,
    { fixes: [fix] },
  );
}

function resolveTarget(context: Context, { target }: ImplDeclaration): Type {
  const type = resolveTypeName(context, target);
  if (type.kind === 'struct' || type.kind === 'enum') {
    if (type.name !== target.text) warnOfAlias(context, target, type);
    return type;
  }
  if (type.kind === 'invalid') return type;
  context.report(
    wrongKind,
    target.span,
    `Only a declared \`type\` or \`enum\` can implement an interface, not ${quoteType(type)}.`,
  );
  return INVALID;
}

const signatureOf = ({ type }: Definition): Signature | undefined =>
  type.kind === 'function' ? type.signature : undefined;

/** The member's own text can be copied where it has defaults, which a signature does not hold. */
function headerOf(home: Declared<InterfaceDeclaration>, name: string): string {
  const header = home.node.members.find((member) => member.name.text === name)?.header;
  return home.item.text.slice(header?.start, header?.end);
}

function checkMethod(
  context: Context,
  home: Declared<InterfaceDeclaration>,
  method: FunctionDeclaration,
  own: Signature,
  member: Definition,
): void {
  const wanted = signatureOf(member);
  if (!wanted || wanted.isBroken || own.isBroken || sameSignature(own, wanted)) return;
  const { label } = spellSignature(`fn ${member.name}`, wanted);
  context.report(
    signatureMismatch,
    method.header,
    `${quote(home.node.name.text)} wants this method to be ${quote(label)}.`,
    {
      declaredAt: addressOf(member),
      fixes: [
        {
          title: 'Copy the signature from the interface',
          safety: 'unsafe',
          edits: [{ span: method.header, text: headerOf(home, member.name) }],
        },
      ],
    },
  );
}

function reportMissing(
  context: Context,
  node: ImplDeclaration,
  home: Declared<InterfaceDeclaration>,
  missing: readonly string[],
): void {
  const indent = node.methods[0] ? context.indentAt(node.methods[0].span.start) : '  ';
  const stubs = missing.map(
    (name) => `\n\n${indent}${headerOf(home, name)}:\n${indent}${indent}assert(false, "not implemented")`,
  );
  context.report(
    incompleteImpl,
    node.header,
    `To be a ${quote(node.interface.text)}, ${quote(node.target.text)} also needs ${listOf(missing.map(quote), 'and')}.`,
    {
      declaredAt: { module: home.module, name: home.node.name.text, member: missing[0] },
      fixes: [
        {
          title: 'Add the missing methods',
          safety: 'unsafe',
          edits: [insert(context.endOf(node), stubs.join(''))],
        },
      ],
    },
  );
}

export function checkImpl(context: Context, node: ImplDeclaration): void {
  const home = resolveInterface(context, node);
  const target = resolveTarget(context, node);
  const members = home
    ? membersOfInterface(context.world, { module: home.module, name: home.node.name.text }, target)
    : [];
  withSelf(context, target, () => {
    for (const method of node.methods) {
      const own = checkFunction(context, method, {
        module: context.module,
        name: implName(node),
        member: method.name.text,
      });
      const member = members.find(({ name }) => name === method.name.text);
      if (home && member) checkMethod(context, home, method, own, member);
    }
  });
  const names = node.methods.map(({ name }) => name);
  for (const [later, related] of repeatsIn(names))
    context.report(
      duplicateName,
      later.span,
      `This \`impl\` already has a method ${quote(later.text)}. Rename or remove one of them.`,
      { related },
    );
  const missing = members.map(({ name }) => name).filter((name) => !names.some(({ text }) => text === name));
  if (home && missing.length > 0 && !context.isBroken && home.item.brokenLines.length === 0)
    reportMissing(context, node, home, missing);
}
