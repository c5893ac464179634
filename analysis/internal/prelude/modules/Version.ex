defmodule Version do
  defstruct major: nil, minor: nil, patch: nil, pre: [], build: nil

  $ type t() = %Version{
  $   major: non_neg_integer(),
  $   minor: non_neg_integer(),
  $   patch: dynamic(non_neg_integer() or nil),
  $   pre: list(binary() or non_neg_integer()),
  $   build: binary() or nil
  $ }

  $ binary() -> {:ok, t()} or :error
  def parse(string)

  $ binary() -> t()
  def parse!(string)

  $ binary() or map(), binary() or map() -> :lt or :eq or :gt
  def compare(version, version2)

  $ binary() or map(), binary() or map() -> boolean()
  def match?(version, requirement)

  $ binary() or map(), binary() or map(), term() -> boolean()
  def match?(version, requirement, options)

  $ binary() -> {:ok, %Version.Requirement{...}} or :error
  def parse_requirement(string)

  $ binary() -> %Version.Requirement{...}
  def parse_requirement!(string)
end
