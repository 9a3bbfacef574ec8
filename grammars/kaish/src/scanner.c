// Reads every token of kaish. It always finds one that fits, so tree-sitter never has to recover.

#include "scanner/code.h"
#include "tree_sitter/alloc.h"
#include <stddef.h>

static Token scan_next(Scan *scan) {
  const bool *valid = scan->valid;
  mark(scan);
  if (valid[EXPANSION_CLOSE]) return scan_in_expansion(scan);
  if (valid[STRING_TEXT]) return scan_in_string(scan);
  if (valid[HEREDOC_TEXT]) return scan_in_heredoc(scan);
  if (valid[WORD_END]) return at_word_end(scan) ? WORD_END : scan_word_part(scan);
  Heredoc *heredoc = waiting_heredoc(scan->state);
  if (!heredoc || !scan->state->heredoc_is_due || !valid[HEREDOC_OPEN]) return scan_in_code(scan);
  heredoc->has_begun = true;
  return HEREDOC_OPEN;
}

static void close_construct(State *state, const bool *valid) {
  if (valid[STRING_TEXT]) state->open_strings--;
  static const Token CLOSERS[CONSTRUCT_COUNT] = {FI, DONE, ESAC, GROUP_CLOSE, PAREN_CLOSE};
  for (Construct construct = 0; construct < CONSTRUCT_COUNT; construct++) {
    if (valid[CLOSERS[construct]] && state->open[construct]) state->open[construct]--;
  }
}

static void track_constructs(State *state, Token token, const bool *valid) {
  switch (token) {
    case QUOTE: state->open_strings += valid[STRING_TEXT] ? -1 : 1; break;
    case IF: state->open[IN_IF]++; break;
    case FOR:
    case WHILE:
    case UNTIL: state->open[IN_LOOP]++; break;
    case CASE: state->open[IN_CASE]++; break;
    case GROUP_OPEN: state->open[IN_GROUP]++; break;
    case PAREN_OPEN:
    case SUBSTITUTION_OPEN: state->open[IN_PARENS]++; break;
    case FI:
    case DONE:
    case ESAC:
    case GROUP_CLOSE:
    case PAREN_CLOSE:
    case WRONG_CLOSER:
    case MISSING_CLOSER: close_construct(state, valid); break;
    default: break;
  }
}

static void remember(State *state, Token token, const bool *valid) {
  track_constructs(state, token, valid);
  if (token == IF || token == ELIF) state->awaited = THEN;
  if (token == FOR || token == WHILE || token == UNTIL) state->awaited = DO;
  if (token == THEN || token == DO || token == NEWLINE || token == SEMICOLON) state->awaited = 0;

  if (token == STATEMENT_END) state->words_left = 0;
  if (token == REDIRECT_OPERATOR) state->words_left = 2;
  if (token == DESCRIPTOR_OPERATOR || token == HEREDOC_START) state->words_left = 1;
  if (token == WORD_END && state->words_left > 1) state->words_left--;
  if (token == PIPE || token == AND || token == OR || token == SUBSTITUTION_OPEN) state->words_left = 0;

  if (token == WORD_END) state->brackets = 0;
  if (token == STATEMENT_END || token == EXPANSION_OPEN) state->braces = 0;
  if (token == QUOTE || token == MISSING_CLOSER) state->string_continues = false;
  if (token == LIST_OPEN || token == RECORD_OPEN || token == TEST_OPEN || token == STATEMENT_END) {
    state->literal_continues = false;
  }
  if (token != HEREDOC_OPERATOR) state->next_heredoc_strips_tabs = false;
  state->heredoc_is_due = token == NEWLINE && waiting_heredoc(state);
  state->has_looked_ahead = token == LOOKED_AHEAD;
  state->follows_pipe = token == PIPE || (state->follows_pipe && token == LOOKED_AHEAD);

  bool is_empty = token == WORD_END || token == STATEMENT_END || token == MISSING_CLOSER;
  bool is_left_open = token == UNCLOSED_RAW_STRING ||
                      (token == MISSING_CLOSER && (valid[STRING_TEXT] || valid[PAREN_CLOSE]));
  state->is_unwinding = is_left_open || (state->is_unwinding && is_empty);
}

bool tree_sitter_kaish_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  if (valid[RECOVERING]) return false;
  Scan scan = {payload, lexer, valid};
  Token token = scan_next(&scan);
  if (token == NONE) return false;
  remember(scan.state, token, valid);
  lexer->result_symbol = (TSSymbol)token;
  return true;
}

unsigned tree_sitter_kaish_external_scanner_serialize(void *payload, char *buffer) {
  const State *state = payload;
  unsigned length = (unsigned)(offsetof(State, heredocs) + state->heredoc_count * sizeof(Heredoc));
  memcpy(buffer, state, length);
  return length;
}

void tree_sitter_kaish_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  if (length) memcpy(payload, buffer, length);
  else memset(payload, 0, offsetof(State, heredocs));
}

void *tree_sitter_kaish_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_kaish_external_scanner_destroy(void *payload) { ts_free(payload); }
