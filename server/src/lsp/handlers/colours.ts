import { SemanticTokensBuilder, type Range, type SemanticTokens } from 'vscode-languageserver/node';
import { overlaps } from '../../core/text/span';
import type { Analysis } from '../../workspace/analysis';
import { colours } from '../../workspace/features/colours';
import { TOKEN_LEGEND } from '../capabilities';
import { REQUESTS, type AtPosition, type RegionToken } from '../extensions';
import { TOKEN_TYPES } from '../kinds';
import type { Session } from '../session';

/** None for a host file, where even an empty answer would wipe the colours of the host's own server. */
function semanticTokens(analysis: Analysis, range?: Range): SemanticTokens | undefined {
  if (!analysis.ownUnit) return undefined;
  const { lines } = analysis.document;
  const wanted = range && lines.spanAt(range);
  const builder = new SemanticTokensBuilder();
  for (const { span, kind } of colours(analysis, analysis.units)) {
    if (wanted && !overlaps(span, wanted)) continue;
    const { line, character } = lines.positionAt(span.start);
    builder.push(
      line,
      character,
      span.end - span.start,
      TOKEN_LEGEND.tokenTypes.indexOf(TOKEN_TYPES[kind]),
      0,
    );
  }
  return { data: builder.build().data };
}

function regionTokens(analysis: Analysis): RegionToken[] {
  const regions = analysis.ownUnit ? [] : analysis.units;
  return colours(analysis, regions).map(({ span, kind }) => ({
    range: analysis.document.lines.rangeOf(span),
    type: TOKEN_TYPES[kind],
  }));
}

export function handleColours(session: Session): void {
  const { connection } = session;
  connection.languages.semanticTokens.on(session.inFile((analysis) => semanticTokens(analysis)));
  connection.languages.semanticTokens.onRange(
    session.inFile((analysis, { range }) => semanticTokens(analysis, range)),
  );
  connection.onRequest(REQUESTS.regionTokens, session.inFile<AtPosition, RegionToken[]>(regionTokens));
}
