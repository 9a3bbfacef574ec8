import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type Command,
} from 'vscode-languageserver/node';
import { difference } from '../../core/text/difference';
import { meets, type Edit, type Span } from '../../core/text/span';
import type { Analysis } from '../../workspace/analysis';
import { diagnose, type Diagnostic } from '../../workspace/features/diagnostics';
import { fixAll } from '../../workspace/features/fixes';
import { formatUnit, syntaxErrorIn } from '../../workspace/features/format';
import { suppressionEdit } from '../../workspace/features/suppression';
import { trials } from '../../workspace/features/trials';
import { notChecked, tooManyFindings } from '../../workspace/rules';
import { FIX_ALL } from '../capabilities';
import { COMMANDS, type SetDialectArgument } from '../extensions';
import type { Session } from '../session';
import { tryCommand } from './commands';
import { toProtocol } from './diagnostics';

interface Request {
  readonly session: Session;
  readonly analysis: Analysis;
  readonly span: Span;
  /** The client named the kinds that it wants, as it does on save. */
  readonly isExplicit: boolean;
}

const editAction = ({ session, analysis }: Request, title: string, edits: readonly Edit[]): CodeAction => ({
  title,
  edit: session.workspaceEdit(new Map([[analysis.document, [...edits]]])),
});

const diagnosticsAt = ({ session, analysis, span }: Request): Diagnostic[] =>
  diagnose(session.workspace, analysis.document).filter((diagnostic) => meets(diagnostic.span, span));

/** Ways to live with a finding. They come after every fix. */
function* alternatives(request: Request, { rule, span, acceptedBy }: Diagnostic): Iterable<CodeAction> {
  const { session, analysis } = request;
  if (acceptedBy && analysis.document.path) {
    const title = `Set the ${acceptedBy.language} dialect to ${acceptedBy.dialect} in quintet.json`;
    const argument: SetDialectArgument = { uri: session.uriOf(analysis.document.key), ...acceptedBy };
    yield { title, command: { title, command: COMMANDS.setDialect, arguments: [argument] } };
  }
  const comment =
    rule !== notChecked && rule !== tooManyFindings && suppressionEdit(analysis, rule.code, span.start);
  if (comment) yield editAction(request, `Ignore ${rule.code} on this line`, [comment]);
}

function quickFixes(request: Request): CodeAction[] {
  const fixes: CodeAction[] = [];
  const others = new Map<string, CodeAction>();
  for (const diagnostic of diagnosticsAt(request)) {
    const diagnostics = [toProtocol(request.session, request.analysis.document, diagnostic)];
    for (const [index, { title, edits, safety }] of diagnostic.fixes.entries()) {
      fixes.push({
        ...editAction(request, title, edits),
        diagnostics,
        isPreferred: index === 0 && safety === 'safe',
      });
    }
    for (const action of alternatives(request, diagnostic)) {
      if (!others.has(action.title)) others.set(action.title, { ...action, diagnostics });
    }
  }
  return [...fixes, ...others.values()];
}

function safeFixes(request: Request): CodeAction[] {
  const { session, analysis, isExplicit } = request;
  // Editors ask at every move of the cursor, and fixing a whole file is too much work for that.
  const isOnSafeFix = (): boolean =>
    diagnosticsAt(request).some(({ fixes }) => fixes.some(({ safety }) => safety === 'safe'));
  if (!isExplicit && !isOnSafeFix()) return [];
  const { text, fixed } = fixAll(session.workspace, analysis.document);
  return fixed > 0
    ? [editAction(request, 'Apply all safe Quintet fixes', [difference(analysis.document.text, text)])]
    : [];
}

function organizedImports(request: Request): CodeAction[] {
  const unit = request.analysis.ownUnit;
  const fix = unit?.language.organizeImports?.(unit);
  const edits = fix && unit?.editsInFile(fix.edits);
  return edits ? [editAction(request, fix.title, edits)] : [];
}

function formattedRegions(request: Request): CodeAction[] {
  const unit = request.analysis.unitsAt(request.span.start).find(({ isEmbedded }) => isEmbedded);
  const edits = unit && !syntaxErrorIn(unit) ? formatUnit(unit) : [];
  return edits.length > 0 ? [editAction(request, `Format this ${unit?.language.title} text`, edits)] : [];
}

function trialActions({ session, analysis, span }: Request): CodeAction[] {
  const trial = trials(analysis).find((candidate) => meets(candidate.span, span));
  const command = trial && tryCommand(session, trial);
  return command ? [{ title: command.title, command }] : [];
}

// Fixing all comes last: it edits the document and puts it back, which outdates the analysis.
const PROVIDERS: readonly [string, (request: Request) => CodeAction[]][] = [
  [CodeActionKind.QuickFix, quickFixes],
  [CodeActionKind.RefactorRewrite, formattedRegions],
  [CodeActionKind.SourceOrganizeImports, organizedImports],
  [CodeActionKind.Empty, trialActions],
  [FIX_ALL, safeFixes],
];

/** For a client that knows only commands. */
const asCommand = ({ title, edit, command }: CodeAction): Command =>
  command ?? { title, command: COMMANDS.applyEdit, arguments: [edit] };

export function handleActions(session: Session): void {
  session.connection.onCodeAction(
    session.inFile((analysis, { range, context }: CodeActionParams) => {
      const only = context?.only;
      const request = {
        session,
        analysis,
        span: analysis.document.lines.spanAt(range),
        isExplicit: Boolean(only),
      };
      const isWanted = (kind: string): boolean =>
        only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
      const actions = PROVIDERS.filter(([kind]) => isWanted(kind)).flatMap(([kind, provide]) =>
        provide(request).map((action) => ({ ...action, kind })),
      );
      if (actions.length === 0) return undefined;
      return session.client.textDocument?.codeAction?.codeActionLiteralSupport
        ? actions
        : actions.map(asCommand);
    }),
  );
}
