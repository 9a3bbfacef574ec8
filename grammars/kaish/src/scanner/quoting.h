// Strings and expansions.
#pragma once

#include "lookahead.h"

static Token scan_raw_string(Scan *scan) {
  advance(scan);
  while (!at_line_end(scan) && peek(scan) != '\'') advance(scan);
  if (peek(scan) == '\'') return take(scan, RAW_STRING);
  mark(scan);
  int32_t before = 0;
  for (; !at_end(scan) && peek(scan) != '\''; advance(scan)) before = peek(scan);
  if (accept(scan, '\'') && quote_is_closer(scan, before)) return finish(scan, RAW_STRING);
  return UNCLOSED_RAW_STRING;
}

static Token scan_backquotes(Scan *scan) {
  advance(scan);
  while (!at_line_end(scan) && !accept(scan, '`')) advance(scan);
  return finish(scan, BACKQUOTES);
}

// After `$((`. One that is left open ends with its line, or with the string around it.
static Token scan_arithmetic(Scan *scan) {
  bool is_cut = false;
  for (unsigned depth = 0, beyond = 0; beyond < MAX_LOOKAHEAD; beyond += is_cut) {
    if (!is_cut && (at_line_end(scan) || (peek(scan) == '"' && scan->valid[STRING_TEXT]))) {
      mark(scan);
      is_cut = true;
    }
    if (at_end(scan)) break;
    int32_t c = peek(scan);
    advance(scan);
    if (c == '(') depth++;
    else if (c == ')' && depth > 0) depth--;
    else if (c == ')' && peek(scan) == ')') return take(scan, ARITHMETIC);
  }
  return UNCLOSED_ARITHMETIC;
}

// A `$` that starts no expansion is `text`.
static Token scan_dollar(Scan *scan, Token text) {
  advance(scan);
  if (accept(scan, '{')) return finish(scan, EXPANSION_OPEN);
  if (accept(scan, '(')) return accept(scan, '(') ? scan_arithmetic(scan) : finish(scan, SUBSTITUTION_OPEN);
  if (is_digit(peek(scan)) || is_one_of(peek(scan), "@#?$")) return take(scan, SIMPLE_EXPANSION);
  if (!is_letter(peek(scan))) return finish(scan, text);
  while (is_name_character(peek(scan))) advance(scan);
  return finish(scan, SIMPLE_EXPANSION);
}

static Token scan_escape(Scan *scan) {
  advance(scan);
  if (is_one_of(peek(scan), "\"\\$ntr")) return take(scan, ESCAPE_SEQUENCE);
  if (!accept(scan, 'u')) return finish(scan, STRING_TEXT);
  for (int digits = 0; digits < 4 && is_one_of(peek(scan), "0123456789abcdefABCDEF"); digits++) advance(scan);
  return finish(scan, ESCAPE_SEQUENCE);
}

static Token scan_in_string(Scan *scan) {
  State *state = scan->state;
  if (at_end(scan) || state->is_unwinding) return MISSING_CLOSER;
  if (peek(scan) == '"') return take(scan, QUOTE);
  if (peek(scan) == '$') return scan_dollar(scan, STRING_TEXT);
  if (peek(scan) == '\\') return scan_escape(scan);
  if (at_line_end(scan) && !state->string_continues) {
    state->string_continues = string_continues(scan);
    return state->string_continues ? LOOKED_AHEAD : MISSING_CLOSER;
  }
  do advance(scan);
  while (!is_one_of(peek(scan), "\"$\\") && !(state->string_continues ? at_end(scan) : at_line_end(scan)));
  return finish(scan, STRING_TEXT);
}

// Up to `:-` or the closing brace.
static Token scan_path(Scan *scan, Token path) {
  unsigned braces = 0, brackets = 0;
  for (bool is_empty = true;; is_empty = false) {
    int32_t c = peek(scan);
    mark(scan);
    if (at_line_end(scan) || (c == '}' && braces == 0) || (c == '"' && path == QUOTED_PATH)) return path;
    advance(scan);
    if (c == ':' && brackets == 0 && peek(scan) == '-') return is_empty ? take(scan, DEFAULT_OPERATOR) : path;
    if (c == '\\' && path == QUOTED_PATH) accept(scan, '"');
    braces += (c == '{') - (c == '}');
    brackets += (c == '[') - (c == ']' && brackets > 0);
  }
}

static Token scan_default_text(Scan *scan, Token text) {
  uint8_t *braces = &scan->state->braces;
  do {
    int32_t c = peek(scan);
    advance(scan);
    if (c == '\\' && !at_line_end(scan)) advance(scan);
    *braces += (c == '{') - (c == '}');
  } while (!at_line_end(scan) && !is_one_of(peek(scan), "$}\""));
  return finish(scan, text);
}

static Token scan_in_expansion(Scan *scan) {
  const bool *valid = scan->valid;
  bool is_quoted = valid[QUOTED_PATH] || valid[QUOTED_DEFAULT_TEXT];
  bool is_default = valid[DEFAULT_TEXT] || valid[QUOTED_DEFAULT_TEXT];
  if (peek(scan) == '}' && !(is_default && scan->state->braces)) return take(scan, EXPANSION_CLOSE);
  if (at_line_end(scan) && !scan->state->has_looked_ahead) {
    return is_default && default_continues(scan, is_quoted) ? LOOKED_AHEAD : MISSING_CLOSER;
  }
  if (is_quoted && peek(scan) == '"') return MISSING_CLOSER;
  if (is_default) {
    Token text = is_quoted ? QUOTED_DEFAULT_TEXT : DEFAULT_TEXT;
    return peek(scan) == '$' ? scan_dollar(scan, text) : scan_default_text(scan, text);
  }
  if (valid[PATH] || valid[QUOTED_PATH]) return scan_path(scan, is_quoted ? QUOTED_PATH : PATH);
  return accept_text(scan, ":-") ? finish(scan, DEFAULT_OPERATOR) : MISSING_CLOSER;
}
