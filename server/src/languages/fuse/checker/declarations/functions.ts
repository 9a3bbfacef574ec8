import { quote } from '../../../../core/text/wording';
import type { Address } from '../../modules/address';
import { receiverOf } from '../../modules/outward';
import { componentResult } from '../../rules/html';
import { uselessDefault } from '../../rules/lints';
import type { Block, Field, FunctionDeclaration } from '../../syntax';
import { fits } from '../../types/relations';
import { quoteType } from '../../types/spell';
import { HTML, HTML_LIST, INVALID, STRING_MAP, type Signature, type Type } from '../../types/type';
import type { Context } from '../context';
import { declaredAt } from '../definition';
import { expect, valueOf } from '../expressions/expectations';
import { checkFlow } from '../statements/flow';
import { checkDomains } from '../expressions/results';
import { originOfParameter, resolveSignature } from '../resolution/signatures';
import { bind, bindImplicit, inScope } from '../statements/variables';

export function checkDefault(
  context: Context,
  { name, defaultValue }: Field,
  type: Type,
  takesBase = false,
): void {
  if (defaultValue)
    expect(context, valueOf(context, defaultValue), {
      type,
      takesBase,
      says: (wanted) => `${quote(name.text)} is declared as ${wanted}`,
    });
}

function bindParameters(
  context: Context,
  node: FunctionDeclaration,
  signature: Signature,
  owner: Address | undefined,
): void {
  // The compiler checks the defaults of components and of interface members, and no others.
  const isUnchecked = node.kind === 'function' && node.body !== undefined;
  const lastRequired = node.parameters.findLastIndex(({ defaultValue }) => !defaultValue);
  node.parameters.forEach((parameter, index) => {
    const { name, defaultValue } = parameter;
    const type = (!signature.isBroken && signature.parameters[index]?.type) || INVALID;
    if (defaultValue)
      context.within({ isUnchecked }, () => checkDefault(context, parameter, type, isUnchecked));
    if (defaultValue && index < lastRequired && node.kind === 'function')
      context.report(
        uselessDefault,
        defaultValue.span,
        `This default is never used, as a parameter without one follows ${quote(name.text)}. Move it to the end.`,
      );
    context.within({ isUnchecked: !node.body }, () =>
      bind(context, name, type, 'parameter', originOfParameter(name, owner)),
    );
  });
}

function checkComponentBody(context: Context, { name }: FunctionDeclaration, body: Block): void {
  const type = context.checkBlock(body);
  const last = body.statements.at(-1);
  if (last?.kind === 'return' || context.isBroken || fits(type, HTML)) return;
  const ending =
    last?.kind === 'expression'
      ? quoteType(type)
      : last?.kind === 'assignment'
        ? 'an assignment'
        : `\`${last?.kind}\``;
  context.report(
    componentResult,
    name.span,
    `${quote(name.text)} must end in an \`Html\` value or a \`return\` of one, but it ends in ${ending}.`,
  );
}

/** Checks a function, a component, a method or a member of an interface, and gives its signature. */
export function checkFunction(context: Context, node: FunctionDeclaration, address: Address): Signature {
  const { name, body } = node;
  const isComponent = node.kind === 'component';
  const isMember = address.member !== undefined;
  const owner = isComponent || isMember ? address : undefined;
  const { signature, scope } = resolveSignature(context, node, owner);
  const type: Type = { kind: 'function', signature };
  const keyword = isComponent ? 'component' : 'fn';
  context.refer(
    name.span,
    { name: name.text, kind: isMember ? 'method' : 'function', keyword, type, origin: declaredAt(address) },
    'declaration',
  );
  checkDomains(context, node.result, signature.result);
  const callable = { node, title: quote(name.text), result: signature.isBroken ? INVALID : signature.result };
  context.within({ generics: scope.generics, callable }, () =>
    inScope(context, node.span, () => {
      const self =
        isMember && body && receiverOf(context.item, node) !== 'type' && context.generics.get('Self');
      if (self) bindImplicit(context, 'self', self.type, 'The value that the method is called on.');
      if (isComponent) {
        bindImplicit(context, 'attrs', STRING_MAP, 'The attributes of the call that name no parameter.');
        bindImplicit(context, 'children', HTML_LIST, 'The children in the block of the call.');
      }
      bindParameters(context, node, signature, owner);
      if (!body) return;
      if (isComponent) checkComponentBody(context, node, body);
      else context.checkBlock(body);
      checkFlow(context, body);
    }),
  );
  return signature;
}
