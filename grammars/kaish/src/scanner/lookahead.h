// Questions about the text ahead. They move the lexer, but never the end of the token.
#pragma once

#include "state.h"

static void pass_quoted_within(Scan *scan, bool one_line) {
  int32_t quote = peek(scan);
  advance(scan);
  while (!(one_line ? at_line_end(scan) : at_end(scan)) && !accept(scan, quote)) {
    if (quote == '"') accept(scan, '\\');
    advance(scan);
  }
}

static void pass_quoted(Scan *scan) { pass_quoted_within(scan, false); }

static bool accept_word(Scan *scan, const char *word) {
  return accept_text(scan, word) && !is_name_character(peek(scan)) && !is_one_of(peek(scan), "-./=");
}

// Whether this line, or the start of the next, has `then` or `do` where a statement would begin.
static bool keyword_follows(Scan *scan, const char *keyword) {
  for (unsigned seen = 0; !at_line_end(scan); seen++) {
    if (seen > MAX_LOOKAHEAD) return true;
    int32_t c = peek(scan);
    advance(scan);
    if (c == '\\') pass_space(scan);
    if (c != ';' && c != ']') continue;
    pass_blanks(scan);
    if (accept_word(scan, keyword)) return true;
  }
  for (pass_space(scan); peek(scan) == '#'; pass_space(scan)) pass_line(scan);
  return accept_word(scan, keyword);
}

// Whether the rest of the command has this character outside quotes and `${...}`.
static bool command_has(Scan *scan, int32_t wanted) {
  for (unsigned seen = 0; seen < MAX_LOOKAHEAD && !at_line_end(scan); seen++) {
    if (peek(scan) == wanted) return true;
    if (is_one_of(peek(scan), ";|&#")) return false;
    if (is_one_of(peek(scan), "\"'")) pass_quoted(scan);
    else if (accept(scan, '$') || accept(scan, '.')) accept(scan, '{');
    else if (accept(scan, '\\')) pass_space(scan);
    else advance(scan);
  }
  return false;
}

// Whether `subject in` comes next.
static bool case_head_follows(Scan *scan) {
  pass_blanks(scan);
  if (!is_one_of(peek(scan), "$\"")) return false;
  while (!at_space(scan)) advance(scan);
  pass_blanks(scan);
  return accept_word(scan, "in");
}

// Passes blanks and line continuations. False if it met a backslash that escapes a character instead.
static bool pass_gap(Scan *scan) {
  for (pass_blanks(scan); accept(scan, '\\'); pass_space(scan)) {
    if (!at_space(scan)) return false;
  }
  return true;
}

// Whether `a | b)` comes next.
static bool pattern_follows(Scan *scan) {
  for (unsigned seen = 0; seen < MAX_LOOKAHEAD; seen++) {
    if (is_one_of(peek(scan), "\"'")) pass_quoted_within(scan, true);
    else if (!at_delimiter(scan) && peek(scan) != '\\') advance(scan);
    else if (pass_gap(scan)) {
      if (!accept(scan, '|')) return peek(scan) == ')';
      pass_gap(scan);
    }
  }
  return false;
}

// Whether the open `case` goes on: a pattern comes next, or an `esac` comes before any other `case`.
static bool case_continues(Scan *scan) {
  if (accept(scan, '(') || pattern_follows(scan)) return true;
  for (unsigned seen = 0; seen < MAX_LOOKAHEAD && !at_end(scan); seen++) {
    bool is_word_start = at_delimiter(scan);
    advance(scan);
    if (is_word_start && peek(scan) == 'e' && accept_word(scan, "esac")) return true;
    if (is_word_start && peek(scan) == 'c' && accept_word(scan, "case")) return false;
  }
  return !at_end(scan);
}

// Whether the list, record or test that is open at this line end is closed below, before any statement.
static bool literal_continues(Scan *scan, int32_t closer) {
  unsigned depth = 0;
  bool lacks_colon = false, has_colon = false, is_word_start = true;
  for (unsigned seen = 0; seen < MAX_LOOKAHEAD; seen++) {
    int32_t c = peek(scan);
    if (at_end(scan)) return false;
    if (depth == 0) {
      if (is_one_of(c, ")]}")) return c == closer;
      if (c == ';' || (closer == '}' && is_break(c) && lacks_colon)) return false;
      has_colon = !is_break(c) && (has_colon || c == ':');
      lacks_colon = !has_colon && (lacks_colon || is_name_character(c));
    }
    if (is_one_of(c, "([{")) depth++;
    if (is_one_of(c, ")]}")) depth--;
    if (c == '#' && is_word_start) pass_line(scan);
    else if (is_one_of(c, "\"'")) pass_quoted(scan);
    else advance(scan);
    is_word_start = is_blank(c) || is_break(c);
  }
  return true;
}

// Just after a quote on a later line. One that runs into text opens a string there, and closes none.
static bool quote_is_closer(Scan *scan, int32_t before) {
  if (is_name_character(peek(scan)) || peek(scan) == '$') return false;
  return at_delimiter(scan) || is_one_of(peek(scan), "]},:\\") || !is_one_of(before, " \t=([");
}

// Whether the double-quoted string that is open at this line end has its own closing quote below.
static bool string_continues(Scan *scan) {
  unsigned depth = 0;
  bool has_inner_quote = false;
  for (int32_t before = 0; !at_end(scan);) {
    int32_t c = peek(scan);
    advance(scan);
    if (c == '"' && depth == 0) return quote_is_closer(scan, before);
    if (c == '"') has_inner_quote = true;
    else if (c == '\\') advance(scan);
    else if (c == '(' && (depth > 0 || before == '$')) depth++;
    else if (c == ')' && depth > 0) depth--;
    before = c;
  }
  return depth > 0 && has_inner_quote;
}

// Whether the default that is open at this line end has a `}` below. One that starts a line ends a function.
static bool default_continues(Scan *scan, bool is_quoted) {
  bool is_line_start = true;
  for (unsigned seen = 0; seen < MAX_LOOKAHEAD && !at_end(scan); seen++, advance(scan)) {
    if (peek(scan) == '}') return is_quoted || !is_line_start;
    if (peek(scan) == '{' || (is_quoted && peek(scan) == '"')) return false;
    is_line_start = is_break(peek(scan)) || (is_line_start && is_blank(peek(scan)));
  }
  return false;
}

// After a `{` that could open a record: whether it starts a glob such as `{a,b}*.txt`.
static bool glob_follows(Scan *scan) {
  while (is_name_character(peek(scan)) || is_one_of(peek(scan), ",.-")) advance(scan);
  if (!accept(scan, '}')) return false;
  while (is_name_character(peek(scan)) || is_one_of(peek(scan), "./-")) advance(scan);
  return is_one_of(peek(scan), "*?");
}
