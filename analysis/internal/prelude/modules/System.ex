defmodule System do
  $ -> %{binary() => binary()}
  def get_env()

  $ binary() -> binary() or nil
  def get_env(name)

  $ binary(), a -> binary() or a when a: term()
  def get_env(name, default)

  $ binary() -> {:ok, binary()} or :error
  def fetch_env(name)

  $ binary() -> binary()
  def fetch_env!(name)

  $ enumerable(term()) -> :ok
  def put_env(variables)

  $ binary(), term() -> :ok
  def put_env(name, value)

  $ binary() -> :ok
  def delete_env(name)

  $ -> list(binary())
  def argv()

  $ -> binary()
  def version()

  $ -> binary()
  def otp_release()

  $ -> binary()
  def pid()

  $ -> binary()
  def tmp_dir!()

  $ -> binary()
  def user_home!()

  $ -> binary() or nil
  def tmp_dir()

  $ -> binary() or nil
  def user_home()

  $ binary() -> binary() or nil
  def find_executable(program)

  $ binary(), list() -> {dynamic(), non_neg_integer()}
  def cmd(command, arguments)

  $ binary(), list(), term() -> {dynamic(), non_neg_integer()}
  def cmd(command, arguments, options)

  $ binary() -> {dynamic(), non_neg_integer()}
  def shell(command)

  $ binary(), term() -> {dynamic(), non_neg_integer()}
  def shell(command, options)

  $ -> integer()
  def monotonic_time()

  $ atom() or integer() -> integer()
  def monotonic_time(unit)

  $ -> integer()
  def system_time()

  $ atom() or integer() -> integer()
  def system_time(unit)

  $ -> integer()
  def os_time()

  $ atom() or integer() -> integer()
  def os_time(unit)

  $ -> integer()
  def time_offset()

  $ atom() or integer() -> integer()
  def time_offset(unit)

  $ integer(), atom() or integer(), atom() or integer() -> integer()
  def convert_time_unit(time, from, to)

  $ -> integer()
  def unique_integer()

  $ list() -> integer()
  def unique_integer(modifiers)

  $ -> pos_integer()
  def schedulers()

  $ -> pos_integer()
  def schedulers_online()

  $ -> none()
  def halt()

  $ term() -> none()
  def halt(status)

  $ -> :ok
  def stop()

  $ term() -> :ok
  def stop(status)
end
