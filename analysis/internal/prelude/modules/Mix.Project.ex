defmodule Mix.Project do
  $ -> keyword(dynamic())
  def config()

  $ -> boolean()
  def umbrella?()

  $ term() -> boolean()
  def umbrella?(config)

  $ -> binary()
  def app_path()

  $ term() -> binary()
  def app_path(config)

  $ -> binary()
  def build_path()

  $ term() -> binary()
  def build_path(config)

  $ -> binary()
  def compile_path()

  $ term() -> binary()
  def compile_path(config)

  $ -> binary()
  def deps_path()

  $ term() -> binary()
  def deps_path(config)
end
