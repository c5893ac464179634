defmodule String do
  $ type t() = binary()
  $ type grapheme() = binary()
  $ type codepoint() = binary()

  $ binary() -> non_neg_integer()
  def length(string)

  $ binary() -> binary()
  def upcase(string)

  $ binary(), atom() -> binary()
  def upcase(string, mode)

  $ binary() -> binary()
  def downcase(string)

  $ binary(), atom() -> binary()
  def downcase(string, mode)

  $ binary() -> binary()
  def capitalize(string)

  $ binary(), atom() -> binary()
  def capitalize(string, mode)

  $ binary() -> binary()
  def trim(string)

  $ binary(), binary() -> binary()
  def trim(string, to_trim)

  $ binary() -> binary()
  def trim_leading(string)

  $ binary(), binary() -> binary()
  def trim_leading(string, to_trim)

  $ binary() -> binary()
  def trim_trailing(string)

  $ binary(), binary() -> binary()
  def trim_trailing(string, to_trim)

  $ binary() -> binary()
  def reverse(string)

  $ binary(), atom() -> binary()
  def normalize(string, form)

  $ binary(), integer() -> binary()
  def duplicate(string, count)

  $ binary(), integer() -> binary()
  def pad_leading(string, count)

  $ binary(), integer(), binary() or list() -> binary()
  def pad_leading(string, count, padding)

  $ binary(), integer() -> binary()
  def pad_trailing(string, count)

  $ binary(), integer(), binary() or list() -> binary()
  def pad_trailing(string, count, padding)

  $ binary(), binary() or list() or tuple() or %Regex{...}, binary() or maybe_improper_list() or function() -> binary()
  def replace(string, pattern, replacement)

  $ binary(), binary() or list() or tuple() or %Regex{...}, binary() or maybe_improper_list() or function(), term() -> binary()
  def replace(string, pattern, replacement, options)

  $ binary(), binary(), binary() -> binary()
  def replace_leading(string, match, replacement)

  $ binary(), binary(), binary() -> binary()
  def replace_trailing(string, match, replacement)

  $ binary(), binary(), binary() -> binary()
  def replace_prefix(string, match, replacement)

  $ binary(), binary(), binary() -> binary()
  def replace_suffix(string, match, replacement)

  $ binary() -> binary()
  def replace_invalid(string)

  $ binary(), binary() -> binary()
  def replace_invalid(string, replacement)

  $ binary(), %Range{...} -> binary()
  def slice(string, range)

  $ binary(), integer(), integer() -> binary()
  def slice(string, start, length)

  $ binary(), integer(), integer() -> binary()
  def byte_slice(string, start, length)

  $ binary() -> list(binary())
  def split(string)

  $ binary(), binary() or list() or tuple() or %Regex{...} -> non_empty_list(binary())
  def split(string, pattern)

  $ binary(), binary() or list() or tuple() or %Regex{...}, term() -> list(binary())
  def split(string, pattern, options)

  $ binary(), binary() or list() or tuple() -> stream(binary())
  def splitter(string, pattern)

  $ binary(), binary() or list() or tuple(), term() -> stream(binary())
  def splitter(string, pattern, options)

  $ binary(), integer() -> {binary(), binary()}
  def split_at(string, position)

  $ binary(), atom() -> list(binary())
  def chunk(string, trait)

  $ binary() -> list(binary())
  def codepoints(string)

  $ binary() -> list(binary())
  def graphemes(string)

  $ binary() -> {binary(), binary()} or nil
  def next_codepoint(string)

  $ binary() -> {binary(), binary()} or nil
  def next_grapheme(string)

  $ binary() -> binary() or nil
  def first(string)

  $ binary() -> binary() or nil
  def last(string)

  $ binary(), integer() -> binary() or nil
  def at(string, position)

  $ binary(), binary() or list() or tuple() or %Regex{...} -> non_neg_integer()
  def count(string, pattern)

  $ binary(), binary() or list() or tuple() -> boolean()
  def contains?(string, pattern)

  $ binary(), binary() or list() or tuple() -> boolean()
  def starts_with?(string, pattern)

  $ binary(), binary() or list() or tuple() -> boolean()
  def ends_with?(string, pattern)

  $ binary(), %Regex{...} -> boolean()
  def match?(string, regex)

  $ binary(), binary() -> boolean()
  def equivalent?(string, other)

  $ term() -> boolean()
  def valid?(string)

  $ term(), atom() -> boolean()
  def valid?(string, algorithm)

  $ binary() -> boolean()
  def printable?(string)

  $ binary(), integer() or :infinity -> boolean()
  def printable?(string, limit)

  $ binary(), binary() -> float()
  def jaro_distance(string, other)

  $ binary(), binary() -> float()
  def bag_distance(string, other)

  $ binary(), binary() -> keyword(binary())
  def myers_difference(string, other)

  $ binary() -> dynamic(atom())
  def to_atom(string)

  $ binary() -> dynamic(atom())
  def to_existing_atom(string)

  $ binary() -> list(integer())
  def to_charlist(string)

  $ binary() -> integer()
  def to_integer(string)

  $ binary(), integer() -> integer()
  def to_integer(string, base)

  $ binary() -> float()
  def to_float(string)
end
