defmodule OptionParser do
  $ list(), term() -> {keyword(dynamic()), list(binary()), list(dynamic())}
  def parse(arguments, options)

  $ list(), term() -> {keyword(dynamic()), list(binary()), list(dynamic())}
  def parse_head(arguments, options)

  $ list(), term() -> {keyword(dynamic()), list(binary())}
  def parse!(arguments, options)

  $ list(), term() -> {keyword(dynamic()), list(binary())}
  def parse_head!(arguments, options)

  $ binary() -> list(binary())
  def split(string)
end
