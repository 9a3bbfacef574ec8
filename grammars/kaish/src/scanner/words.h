// Words, and the keywords and names that look like them.
#pragma once

#include "heredocs.h"

// In the order of `Token`.
static const char KEYWORDS[][9] = {"if", "then", "elif", "else", "fi",   "for",      "while", "until",
                                   "do", "done", "case", "in",   "esac", "function", "tool",  "local"};

static Token text_token(Scan *scan) {
  if (scan->valid[ITEM_TEXT]) return ITEM_TEXT;
  return scan->valid[KEY_TEXT] ? KEY_TEXT : TEXT;
}

static bool wants_word(Scan *scan) { return scan->valid[TEXT] || scan->valid[ITEM_TEXT] || scan->valid[KEY_TEXT]; }

static bool at_statement_start(Scan *scan) { return scan->valid[VARIABLE_NAME] && !scan->valid[LIST_OPEN]; }

static bool at_word_end(Scan *scan) {
  Token text = text_token(scan);
  switch (peek(scan)) {
    case '(': return false;
    case '}': return !scan->state->braces && !(text == TEXT && scan->state->brackets);
    case ']': return !scan->state->brackets;
    case ',': return text != TEXT && !scan->state->braces;
    case ':': return text == KEY_TEXT;
    default: return at_delimiter(scan);
  }
}

// After a backslash.
static bool accept_continuation(Scan *scan) {
  pass_blanks(scan);
  accept(scan, '\r');
  return accept(scan, '\n');
}

// After a backslash, in a `$(...)` that is in a string. There, `\"` is a quote.
static bool at_escaped_quote(Scan *scan) { return peek(scan) == '"' && scan->state->open_strings; }

static Token scan_escaped_string(Scan *scan) {
  advance(scan);
  while (!at_line_end(scan) && !accept(scan, '"')) advance(scan);
  return finish(scan, ESCAPED_STRING);
}

// The rest of a stretch of bare text. It is empty only before a line continuation.
static Token scan_text(Scan *scan, bool is_empty) {
  State *state = scan->state;
  for (;; is_empty = false) {
    int32_t c = peek(scan);
    if (at_word_end(scan) || is_one_of(c, "\"'`$(")) return finish(scan, text_token(scan));
    if (c == '\\') mark(scan);
    advance(scan);
    state->braces += (c == '{') - (c == '}' && state->braces);
    // Outside a literal, a glob keeps every `]` and `}` that touches it, as in `[]]` and `*.c}`.
    if (text_token(scan) == TEXT) state->brackets |= is_one_of(c, "[*?");
    else state->brackets += (c == '[') - (c == ']');
    if (c != '\\') continue;
    if (at_escaped_quote(scan)) return is_empty ? scan_escaped_string(scan) : text_token(scan);
    bool was_blank = is_blank(peek(scan));
    if (accept_continuation(scan)) return is_empty ? WORD_END : text_token(scan);
    if (!was_blank && !at_line_end(scan)) advance(scan);
  }
}

static Token scan_word_part(Scan *scan) {
  switch (peek(scan)) {
    case '"': return take(scan, QUOTE);
    case '(': return take(scan, PAREN_OPEN);
    case '\'': return scan_raw_string(scan);
    case '`': return scan_backquotes(scan);
    case '$': return scan_dollar(scan, text_token(scan));
    case '2':
      // After a quote or an expansion, `2>` starts a redirect.
      advance(scan);
      return scan->valid[WORD_END] && peek(scan) == '>' ? WORD_END : scan_text(scan, false);
    default: return scan_text(scan, true);
  }
}

// For text that cannot stand here: what is open ends if it can, and else the text is stray.
static Token misfit(Scan *scan) { return scan->valid[STATEMENT_END] ? STATEMENT_END : finish(scan, STRAY); }

// For a closer that cannot stand here. It ends what is open, if it has an opener further out.
static Token outer_closer(Scan *scan, Construct construct) {
  if (scan->valid[STATEMENT_END]) return STATEMENT_END;
  return scan->state->open[construct] && scan->valid[MISSING_CLOSER] ? MISSING_CLOSER : finish(scan, STRAY);
}

static Token closing_keyword(Scan *scan, Construct construct) {
  bool is_mixed_up = scan->valid[WRONG_CLOSER] && !scan->state->open[construct];
  return is_mixed_up ? finish(scan, WRONG_CLOSER) : outer_closer(scan, construct);
}

static Token leading_keyword(Scan *scan, Token keyword) {
  if (keyword == LOCAL && scan->valid[LOCAL]) {
    // With one of bash's flags, it reads best as a command.
    mark(scan);
    pass_blanks(scan);
    return peek(scan) == '-' ? TEXT : LOCAL;
  }
  if (scan->valid[keyword]) return finish(scan, keyword);
  switch (keyword) {
    case FI: return closing_keyword(scan, IN_IF);
    case DONE: return closing_keyword(scan, IN_LOOP);
    case ESAC: return closing_keyword(scan, IN_CASE);
    case ELIF:
    case ELSE: return scan->valid[FI] ? misfit(scan) : outer_closer(scan, IN_IF);
    default: return misfit(scan);
  }
}

// Among arguments, a keyword ends the command only if the text after it shows that this was meant.
static bool ends_command(Scan *scan, Token keyword) {
  switch (keyword) {
    case IF: return keyword_follows(scan, "then");
    case FOR:
    case WHILE: return keyword_follows(scan, "do");
    case CASE: return case_head_follows(scan);
    case FUNCTION: return command_has(scan, '{');
    case LOCAL: return command_has(scan, '=');
    default: return !keyword_follows(scan, KEYWORDS[keyword]);
  }
}

static bool may_end_command(Scan *scan, Token keyword) {
  if (!scan->valid[LOOKED_AHEAD] || scan->state->has_looked_ahead) return false;
  if (keyword == THEN || keyword == DO) return keyword == scan->state->awaited;
  return keyword == IF || keyword == FOR || keyword == WHILE || keyword == CASE || keyword == FUNCTION ||
         keyword == LOCAL;
}

static void pass_subscript(Scan *scan) {
  for (unsigned seen = 0; seen < MAX_LOOKAHEAD && !at_line_end(scan) && !accept(scan, ']'); seen++) advance(scan);
}

// After the first name of a statement, which may be that of a variable or function.
static Token classify_first_name(Scan *scan, Token keyword) {
  const bool *valid = scan->valid;
  mark(scan);
  if (!valid[TEXT]) return VARIABLE_NAME;
  bool is_subscripted = peek(scan) == '[';
  while (peek(scan) == '[') pass_subscript(scan);
  bool is_apart = is_blank(peek(scan));
  pass_blanks(scan);
  if (accept(scan, '=')) {
    // A condition or a later stage holds no assignment: `while IFS= read` runs `IFS`.
    bool is_command = scan->state->awaited || scan->state->follows_pipe;
    bool is_argument = peek(scan) == '=' || (is_command && at_space(scan));
    return is_argument ? TEXT : VARIABLE_NAME;
  }
  if (valid[FUNCTION_NAME] && !is_subscripted && accept(scan, '(')) {
    pass_blanks(scan);
    return peek(scan) == ')' || at_line_end(scan) || command_has(scan, '{') ? FUNCTION_NAME : TEXT;
  }
  if (keyword == TOOL && valid[TOOL] && command_has(scan, '{')) return TOOL;
  return keyword == UNTIL && valid[UNTIL] && is_apart && keyword_follows(scan, "do") ? UNTIL : TEXT;
}

static bool spells(const char *name, const char *word) { return strcmp(name, word) == 0; }

// Reads the characters of a name, and tells which keyword they spell.
static Token scan_name(Scan *scan) {
  char name[sizeof KEYWORDS[0]] = {0};
  const char *marks = text_token(scan) == KEY_TEXT ? ".@#-" : ".@#-:";
  unsigned length = 0;
  for (; is_name_character(peek(scan)) || is_one_of(peek(scan), marks); length++) {
    if (length < sizeof name) name[length] = peek(scan) > 127 ? '?' : (char)peek(scan);
    advance(scan);
  }
  if (length >= sizeof name || is_one_of(peek(scan), "/=")) return NONE;
  if (at_statement_start(scan) && at_space(scan)) {
    if (spells(name, "break") || spells(name, "continue")) scan->state->words_left = 2;
    if (spells(name, "exit") || spells(name, "return")) scan->state->words_left = 3;
  }
  for (Token keyword = IF; keyword <= LOCAL; keyword++) {
    if (spells(name, KEYWORDS[keyword])) return keyword;
  }
  return NONE;
}

// A word that starts with a letter.
static Token scan_named_word(Scan *scan) {
  const bool *valid = scan->valid;
  Token keyword = scan_name(scan);
  if (at_statement_start(scan)) {
    bool is_reserved = keyword != NONE && keyword != TOOL && keyword != UNTIL && valid[TEXT];
    return is_reserved ? leading_keyword(scan, keyword) : classify_first_name(scan, keyword);
  }
  // No word fits after a block that tree-sitter has reused, but its closer does.
  if (keyword != NONE && !wants_word(scan) && !valid[STATEMENT_END]) return leading_keyword(scan, keyword);
  if (valid[FUNCTION_NAME] && !valid[VARIABLE_NAME]) return finish(scan, FUNCTION_NAME);
  if (keyword == IN && valid[TEST_CLOSE]) {
    mark(scan);
    pass_blanks(scan);
    return is_one_of(peek(scan), "[{") ? IN : TEXT;
  }
  if (valid[ESAC] && (keyword == ESAC || keyword == FI || keyword == DONE)) {
    if (keyword == ESAC || !is_one_of(peek(scan), "|)")) return leading_keyword(scan, keyword);
  }
  if (keyword == IN && valid[IN]) return finish(scan, IN);
  if (keyword == DO && valid[IN] && valid[STATEMENT_END] && scan->state->awaited) return STATEMENT_END;
  if (at_delimiter(scan) && valid[STATEMENT_END]) {
    bool is_closer = keyword == FI || keyword == DONE || keyword == ELSE || keyword == ELIF;
    if (is_closer && scan->state->words_left == 1) return STATEMENT_END;
    if (may_end_command(scan, keyword)) return ends_command(scan, keyword) ? STATEMENT_END : LOOKED_AHEAD;
  }
  return wants_word(scan) ? scan_text(scan, false) : misfit(scan);
}
