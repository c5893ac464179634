defmodule Application do
  $ atom(), term() -> dynamic()
  def get_env(app, key)

  $ atom(), term(), term() -> dynamic()
  def get_env(app, key, default)

  $ atom(), term() -> {:ok, dynamic()} or :error
  def fetch_env(app, key)

  $ atom(), term() -> dynamic()
  def fetch_env!(app, key)

  $ atom() -> list(dynamic())
  def get_all_env(app)

  $ term(), term() -> dynamic()
  def compile_env(app, key)

  $ term(), term(), term() -> dynamic()
  def compile_env(app, key, default)

  $ term(), term() -> dynamic()
  def compile_env!(app, key)

  $ atom(), term(), term() -> :ok
  def put_env(app, key, value)

  $ atom(), term(), term(), term() -> :ok
  def put_env(app, key, value, options)

  $ atom(), term() -> :ok
  def delete_env(app, key)

  $ atom(), term(), term() -> :ok
  def delete_env(app, key, options)

  $ atom() -> binary()
  def app_dir(app)

  $ atom(), binary() or list() -> binary()
  def app_dir(app, path)

  $ atom() -> dynamic()
  def spec(app)

  $ atom(), atom() -> dynamic()
  def spec(app, key)

  $ atom() -> dynamic(atom())
  def get_application(module)

  $ atom() or list() -> {:ok, list(atom())} or {:error, dynamic()}
  def ensure_all_started(apps)

  $ atom() or list(), term() -> {:ok, list(atom())} or {:error, dynamic()}
  def ensure_all_started(apps, options)

  $ atom() -> :ok or {:error, dynamic()}
  def start(app)

  $ atom(), atom() -> :ok or {:error, dynamic()}
  def start(app, type)

  $ atom() -> :ok or {:error, dynamic()}
  def ensure_started(app)

  $ atom(), atom() -> :ok or {:error, dynamic()}
  def ensure_started(app, type)

  $ atom() -> :ok or {:error, dynamic()}
  def stop(app)

  $ atom() -> :ok or {:error, dynamic()}
  def load(app)

  $ atom() -> :ok or {:error, dynamic()}
  def unload(app)

  $ atom() -> :ok or {:error, dynamic()}
  def ensure_loaded(app)

  $ -> list(dynamic())
  def loaded_applications()

  $ -> list(dynamic())
  def started_applications()

  defmacro __using__(options)
end
