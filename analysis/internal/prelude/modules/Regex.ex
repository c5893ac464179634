defmodule Regex do
  defstruct re_pattern: nil, source: varies(), opts: varies(), re_version: varies()

  $ type t() = %Regex{..., source: binary()}

  $ binary() -> {:ok, t()} or {:error, dynamic()}
  def compile(source)

  $ binary(), term() -> {:ok, t()} or {:error, dynamic()}
  def compile(source, options)

  $ binary() -> t()
  def compile!(source)

  $ binary(), term() -> t()
  def compile!(source, options)

  $ %Regex{...}, binary() -> boolean()
  def match?(regex, string)

  $ %Regex{...}, binary() -> list(binary()) or nil
  def run(regex, string)

  $ %Regex{...}, binary(), term() -> list(dynamic()) or nil
  def run(regex, string, options)

  $ %Regex{...}, binary() -> list(list(binary()))
  def scan(regex, string)

  $ %Regex{...}, binary(), term() -> list(list(dynamic()))
  def scan(regex, string, options)

  $ %Regex{...}, binary() -> %{binary() => binary()} or nil
  def named_captures(regex, string)

  $ %Regex{...}, binary(), term() -> %{binary() => dynamic()} or nil
  def named_captures(regex, string, options)

  $ %Regex{...} -> list(binary())
  def names(regex)

  $ %Regex{...} -> binary()
  def source(regex)

  $ %Regex{...} -> dynamic()
  def opts(regex)

  $ %Regex{...}, binary() -> list(binary())
  def split(regex, string)

  $ %Regex{...}, binary(), term() -> list(binary())
  def split(regex, string, options)

  $ %Regex{...}, binary(), binary() or function() -> binary()
  def replace(regex, string, replacement)

  $ %Regex{...}, binary(), binary() or function(), term() -> binary()
  def replace(regex, string, replacement, options)

  $ binary() -> binary()
  def escape(string)
end
