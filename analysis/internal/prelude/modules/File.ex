defmodule File do
  $ type posix() = atom()

  $ binary() or maybe_improper_list() -> {:ok, binary()} or {:error, dynamic(atom())}
  def read(path)

  $ binary() or maybe_improper_list() -> binary()
  def read!(path)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def write(path, content)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list(), list() -> :ok or {:error, dynamic(atom())}
  def write(path, content, modes)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok
  def write!(path, content)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list(), list() -> :ok
  def write!(path, content, modes)

  $ binary() or maybe_improper_list() -> boolean()
  def exists?(path)

  $ binary() or maybe_improper_list(), term() -> boolean()
  def exists?(path, options)

  $ binary() or maybe_improper_list() -> boolean()
  def dir?(path)

  $ binary() or maybe_improper_list(), term() -> boolean()
  def dir?(path, options)

  $ binary() or maybe_improper_list() -> boolean()
  def regular?(path)

  $ binary() or maybe_improper_list(), term() -> boolean()
  def regular?(path, options)

  $ binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def mkdir(path)

  $ binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def mkdir_p(path)

  $ binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def rm(path)

  $ binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def rmdir(path)

  $ binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def cd(path)

  $ binary() or maybe_improper_list() -> :ok
  def mkdir!(path)

  $ binary() or maybe_improper_list() -> :ok
  def mkdir_p!(path)

  $ binary() or maybe_improper_list() -> :ok
  def rm!(path)

  $ binary() or maybe_improper_list() -> :ok
  def rmdir!(path)

  $ binary() or maybe_improper_list() -> :ok
  def cd!(path)

  $ binary() or maybe_improper_list(), (-> a) -> a when a: term()
  def cd!(path, fun)

  $ binary() or maybe_improper_list() -> {:ok, list(binary())} or {:error, dynamic(atom()), dynamic()}
  def rm_rf(path)

  $ binary() or maybe_improper_list() -> list(binary())
  def rm_rf!(path)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def cp(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list(), term() -> :ok or {:error, dynamic(atom())}
  def cp(source, destination, options)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok
  def cp!(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list(), term() -> :ok
  def cp!(source, destination, options)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> {:ok, list(binary())} or {:error, dynamic(atom()), dynamic()}
  def cp_r(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list(), term() -> {:ok, list(binary())} or {:error, dynamic(atom()), dynamic()}
  def cp_r(source, destination, options)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> list(binary())
  def cp_r!(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list(), term() -> list(binary())
  def cp_r!(source, destination, options)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def rename(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def ln(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def ln_s(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok
  def rename!(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok
  def ln!(source, destination)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> :ok
  def ln_s!(source, destination)

  $ binary() or maybe_improper_list(), integer() -> :ok or {:error, dynamic(atom())}
  def chmod(path, mode)

  $ binary() or maybe_improper_list(), integer() -> :ok
  def chmod!(path, mode)

  $ binary() or maybe_improper_list() -> :ok or {:error, dynamic(atom())}
  def touch(path)

  $ binary() or maybe_improper_list(), term() -> :ok or {:error, dynamic(atom())}
  def touch(path, time)

  $ binary() or maybe_improper_list() -> :ok
  def touch!(path)

  $ binary() or maybe_improper_list(), term() -> :ok
  def touch!(path, time)

  $ -> {:ok, list(binary())} or {:error, dynamic(atom() or {:no_translation, binary()})}
  def ls()

  $ binary() or maybe_improper_list() -> {:ok, list(binary())} or {:error, dynamic(atom() or {:no_translation, binary()})}
  def ls(path)

  $ -> list(binary())
  def ls!()

  $ binary() or maybe_improper_list() -> list(binary())
  def ls!(path)

  $ -> {:ok, binary()} or {:error, dynamic(atom())}
  def cwd()

  $ -> binary()
  def cwd!()

  $ binary() or maybe_improper_list() -> {:ok, File.Stat.t()} or {:error, dynamic(atom())}
  def stat(path)

  $ binary() or maybe_improper_list(), term() -> {:ok, File.Stat.t()} or {:error, dynamic(atom())}
  def stat(path, options)

  $ binary() or maybe_improper_list() -> {:ok, File.Stat.t()} or {:error, dynamic(atom())}
  def lstat(path)

  $ binary() or maybe_improper_list(), term() -> {:ok, File.Stat.t()} or {:error, dynamic(atom())}
  def lstat(path, options)

  $ binary() or maybe_improper_list() -> File.Stat.t()
  def stat!(path)

  $ binary() or maybe_improper_list(), term() -> File.Stat.t()
  def stat!(path, options)

  $ binary() or maybe_improper_list() -> File.Stat.t()
  def lstat!(path)

  $ binary() or maybe_improper_list(), term() -> File.Stat.t()
  def lstat!(path, options)

  $ binary() or maybe_improper_list() -> {:ok, binary()} or {:error, dynamic(atom())}
  def read_link(path)

  $ binary() or maybe_improper_list() -> {:ok, dynamic()} or {:error, dynamic()}
  def open(path)

  $ binary() or maybe_improper_list(), term() -> {:ok, dynamic()} or {:error, dynamic()}
  def open(path, modes)

  $ binary() or maybe_improper_list(), term(), function() -> {:ok, dynamic()} or {:error, dynamic()}
  def open(path, modes, fun)

  $ binary() or maybe_improper_list() -> dynamic()
  def open!(path)

  $ binary() or maybe_improper_list(), term() -> dynamic()
  def open!(path, modes)

  $ binary() or maybe_improper_list(), term(), function() -> dynamic()
  def open!(path, modes, fun)

  $ term() -> :ok or {:error, dynamic()}
  def close(device)

  $ binary() or maybe_improper_list() -> File.Stream.t()
  def stream!(path)

  $ binary() or maybe_improper_list(), term() -> File.Stream.t()
  def stream!(path, line_or_bytes)

  $ binary() or maybe_improper_list(), term(), term() -> File.Stream.t()
  def stream!(path, line_or_bytes, modes)
end
