// All that stands between words: line ends, operators and brackets.
#pragma once

#include "words.h"

static bool in_literal(Scan *scan) { return scan->valid[LIST_CLOSE] || scan->valid[RECORD_CLOSE]; }

static Token if_valid(Scan *scan, Token token) { return scan->valid[token] ? finish(scan, token) : misfit(scan); }

// The characters read so far turned out to start a word.
static Token rest_of_word(Scan *scan) { return wants_word(scan) ? scan_text(scan, false) : misfit(scan); }

static Token take_line_end(Scan *scan, Token token) {
  accept(scan, '\r');
  return finish(scan, accept(scan, '\n') ? token : STRAY);
}

// The line end stays in the statement if the next line cannot start one.
static Token end_statement(Scan *scan) {
  const bool *valid = scan->valid;
  if (waiting_heredoc(scan->state)) return STATEMENT_END;
  if (valid[LINE_BREAK] && valid[IF]) return take_line_end(scan, LINE_BREAK);
  pass_space(scan);
  if (valid[LINE_BREAK] && peek(scan) == '{') return finish(scan, LINE_BREAK);
  bool is_operator = valid[BREAK_BEFORE_OPERATOR] && is_one_of(peek(scan), "|&");
  return is_operator ? finish(scan, BREAK_BEFORE_OPERATOR) : STATEMENT_END;
}

static Token scan_line_end(Scan *scan) {
  State *state = scan->state;
  const bool *valid = scan->valid;
  if (valid[STATEMENT_END]) return end_statement(scan);
  if (valid[PAREN_CLOSE] && state->is_unwinding) return MISSING_CLOSER;
  if ((valid[TEST_CLOSE] || in_literal(scan)) && !state->literal_continues) {
    state->literal_continues = literal_continues(scan, valid[RECORD_CLOSE] ? '}' : ']');
    return state->literal_continues ? LOOKED_AHEAD : MISSING_CLOSER;
  }
  return take_line_end(scan, valid[NEWLINE] ? NEWLINE : LINE_BREAK);
}

// At `<` or `>`, after any digit or `&`. Bash's other redirects are read too.
static Token scan_redirect(Scan *scan) {
  int32_t arrow = peek(scan);
  advance(scan);
  if (scan->valid[TEST_OPERATOR]) {
    accept(scan, '=');
    return finish(scan, TEST_OPERATOR);
  }
  if (peek(scan) == '(') return rest_of_word(scan);
  if (!scan->valid[REDIRECT_OPERATOR]) return misfit(scan);
  if (accept(scan, '&')) {
    if (!is_digit(peek(scan)) && peek(scan) != '-') return finish(scan, REDIRECT_OPERATOR);
    while (is_digit(peek(scan)) || peek(scan) == '-') advance(scan);
    return finish(scan, DESCRIPTOR_OPERATOR);
  }
  if (accept(scan, arrow) && arrow == '<' && !accept(scan, '<')) {
    scan->state->next_heredoc_strips_tabs = accept(scan, '-');
    return finish(scan, HEREDOC_OPERATOR);
  }
  return finish(scan, REDIRECT_OPERATOR);
}

static Token scan_semicolon(Scan *scan) {
  advance(scan);
  if (scan->valid[TEST_CLOSE] || in_literal(scan)) {
    return scan->valid[TEST_CLOSE] ? MISSING_CLOSER : finish(scan, STRAY);
  }
  bool is_double = accept(scan, ';');
  if (!accept(scan, '&') && !is_double) return if_valid(scan, SEMICOLON);
  if (scan->valid[CASE_TERMINATOR]) return finish(scan, CASE_TERMINATOR);
  return scan->valid[ESAC] ? finish(scan, STRAY) : outer_closer(scan, IN_CASE);
}

static Token scan_connective(Scan *scan) {
  int32_t sign = peek(scan);
  advance(scan);
  if (accept(scan, sign)) {
    return if_valid(scan, scan->valid[TEST_OPERATOR] ? TEST_OPERATOR : sign == '&' ? AND : OR);
  }
  if (sign == '&') return peek(scan) == '>' ? scan_redirect(scan) : if_valid(scan, AMPERSAND);
  // Bash's `|&`.
  accept(scan, '&');
  return if_valid(scan, PIPE);
}

static Token scan_open_bracket(Scan *scan) {
  const bool *valid = scan->valid;
  if (valid[SUBSCRIPT]) {
    pass_subscript(scan);
    return finish(scan, SUBSCRIPT);
  }
  advance(scan);
  if (valid[LIST_OPEN]) return finish(scan, LIST_OPEN);
  if (at_statement_start(scan) && accept(scan, '[')) return if_valid(scan, TEST_OPEN);
  scan->state->brackets = wants_word(scan);
  return rest_of_word(scan);
}

static Token scan_close_bracket(Scan *scan) {
  advance(scan);
  if (scan->valid[LIST_CLOSE]) return finish(scan, LIST_CLOSE);
  if (scan->valid[RECORD_CLOSE]) return MISSING_CLOSER;
  if (!scan->valid[TEST_CLOSE]) return rest_of_word(scan);
  mark(scan);
  pass_blanks(scan);
  return peek(scan) == ']' ? take(scan, TEST_CLOSE) : TEXT;
}

static Token scan_open_brace(Scan *scan) {
  advance(scan);
  if (scan->valid[RECORD_OPEN]) {
    mark(scan);
    if (!glob_follows(scan)) return RECORD_OPEN;
    scan->state->braces++;
    return text_token(scan);
  }
  if (scan->valid[GROUP_OPEN]) return finish(scan, GROUP_OPEN);
  scan->state->braces += wants_word(scan);
  return rest_of_word(scan);
}

static Token scan_close_brace(Scan *scan) {
  advance(scan);
  if (scan->valid[RECORD_CLOSE]) return finish(scan, RECORD_CLOSE);
  if (scan->valid[LIST_CLOSE]) return MISSING_CLOSER;
  if (scan->state->braces && wants_word(scan)) {
    scan->state->braces--;
    return rest_of_word(scan);
  }
  return scan->valid[GROUP_CLOSE] ? finish(scan, GROUP_CLOSE) : outer_closer(scan, IN_GROUP);
}

static Token scan_open_parenthesis(Scan *scan) {
  advance(scan);
  if (scan->valid[PATTERN_OPEN]) return finish(scan, PATTERN_OPEN);
  if (!scan->valid[PARAMETER_LIST]) return if_valid(scan, PAREN_OPEN);
  while (!at_line_end(scan) && peek(scan) != '{' && !accept(scan, ')')) advance(scan);
  return finish(scan, PARAMETER_LIST);
}

static Token scan_close_parenthesis(Scan *scan) {
  advance(scan);
  if (scan->valid[PATTERN_CLOSE]) return finish(scan, PATTERN_CLOSE);
  return scan->valid[PAREN_CLOSE] ? finish(scan, PAREN_CLOSE) : outer_closer(scan, IN_PARENS);
}

static Token scan_sign(Scan *scan, Token token) {
  advance(scan);
  return scan->valid[token] ? finish(scan, token) : rest_of_word(scan);
}

// In a heredoc, `$(...)` ends by counting parentheses, even those of a comment.
static Token scan_comment(Scan *scan) {
  if (!active_heredoc(scan->state)) pass_line(scan);
  for (unsigned depth = 0; !at_line_end(scan) && (depth > 0 || peek(scan) != ')'); advance(scan)) {
    depth += (peek(scan) == '(') - (peek(scan) == ')');
  }
  return finish(scan, COMMENT);
}

static Token scan_token(Scan *scan) {
  const bool *valid = scan->valid;
  switch (peek(scan)) {
    case '#': return scan_comment(scan);
    case ';': return scan_semicolon(scan);
    case '|':
    case '&': return scan_connective(scan);
    case '<':
    case '>': return scan_redirect(scan);
    case '[': return scan_open_bracket(scan);
    case ']': return scan_close_bracket(scan);
    case '{': return scan_open_brace(scan);
    case '}': return scan_close_brace(scan);
    case '(': return scan_open_parenthesis(scan);
    case ')': return scan_close_parenthesis(scan);
    case '!': return scan_sign(scan, BANG);
    case '=': return scan_sign(scan, EQUALS);
    case ',': return scan_sign(scan, COMMA);
    case ':': return scan_sign(scan, COLON);
    case '.': return accept_text(scan, "...") && valid[SPREAD] ? finish(scan, SPREAD) : rest_of_word(scan);
  }
  if (is_letter(peek(scan))) return scan_named_word(scan);
  if (is_digit(peek(scan))) {
    advance(scan);
    return valid[REDIRECT_OPERATOR] && is_one_of(peek(scan), "<>") ? scan_redirect(scan) : rest_of_word(scan);
  }
  if (wants_word(scan)) return scan_word_part(scan);
  advance(scan);
  return misfit(scan);
}

// Where a statement or a branch starts, the text may show that a closer was left out before it.
static Token check_for_missing_closer(Scan *scan) {
  State *state = scan->state;
  const bool *valid = scan->valid;
  if (state->has_looked_ahead || at_delimiter(scan) || is_one_of(peek(scan), "#}")) return NONE;
  if (valid[ESAC]) return accept_word(scan, "esac") || case_continues(scan) ? LOOKED_AHEAD : MISSING_CLOSER;
  if (valid[CASE_TERMINATOR] && !state->open[IN_PARENS]) return pattern_follows(scan) ? MISSING_CLOSER : LOOKED_AHEAD;
  Heredoc *heredoc = active_heredoc(state);
  if (!heredoc || !valid[PAREN_CLOSE]) return NONE;
  return accept_closer(scan, heredoc) ? MISSING_CLOSER : LOOKED_AHEAD;
}

// Between statements a line end is no token, so that the root has fewer children to walk on every key.
static bool is_idle_line_end(Scan *scan) {
  return is_break(peek(scan)) && scan->valid[NEWLINE] && scan->valid[IF] && !scan->state->is_unwinding &&
         !waiting_heredoc(scan->state);
}

// Skips blanks, line continuations and idle line ends. What only looked like one of them starts a token.
static Token skip_space(Scan *scan) {
  for (;; skip(scan)) {
    mark(scan);
    if (is_idle_line_end(scan)) {
      if (accept(scan, '\r') && peek(scan) != '\n') return finish(scan, STRAY);
      scan->state->awaited = 0;
    } else if (!scan->valid[HEREDOC_START] && accept(scan, '\\')) {
      if (at_escaped_quote(scan) && wants_word(scan)) return scan_escaped_string(scan);
      bool was_blank = is_blank(peek(scan));
      while (is_blank(peek(scan)) || peek(scan) == '\r') advance(scan);
      if (peek(scan) == '\n') continue;
      if (!was_blank && !at_line_end(scan)) advance(scan);
      return rest_of_word(scan);
    } else if (!is_blank(peek(scan))) return NONE;
  }
}

static Token scan_in_code(Scan *scan) {
  const bool *valid = scan->valid;
  Token early = skip_space(scan);
  if (early != NONE) return early;
  if (at_end(scan)) return valid[STATEMENT_END] ? STATEMENT_END : valid[MISSING_CLOSER] ? MISSING_CLOSER : NONE;
  if (at_line_end(scan)) return scan_line_end(scan);
  if (valid[HEREDOC_START]) return scan_heredoc_start(scan);
  Token missing = check_for_missing_closer(scan);
  return missing == NONE ? scan_token(scan) : missing;
}
