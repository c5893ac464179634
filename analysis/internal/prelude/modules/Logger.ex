defmodule Logger do
  $ term() -> :ok
  def debug(message)

  $ term(), term() -> :ok
  def debug(message, metadata)

  $ term() -> :ok
  def info(message)

  $ term(), term() -> :ok
  def info(message, metadata)

  $ term() -> :ok
  def notice(message)

  $ term(), term() -> :ok
  def notice(message, metadata)

  $ term() -> :ok
  def warning(message)

  $ term(), term() -> :ok
  def warning(message, metadata)

  $ term() -> :ok
  def warn(message)

  $ term(), term() -> :ok
  def warn(message, metadata)

  $ term() -> :ok
  def error(message)

  $ term(), term() -> :ok
  def error(message, metadata)

  $ term() -> :ok
  def critical(message)

  $ term(), term() -> :ok
  def critical(message, metadata)

  $ term() -> :ok
  def alert(message)

  $ term(), term() -> :ok
  def alert(message, metadata)

  $ term() -> :ok
  def emergency(message)

  $ term(), term() -> :ok
  def emergency(message, metadata)

  $ atom(), term() -> :ok
  def log(level, message)

  $ atom(), term(), term() -> :ok
  def log(level, message, metadata)

  $ atom(), term() -> :ok
  def bare_log(level, message)

  $ atom(), term(), term() -> :ok
  def bare_log(level, message, metadata)

  $ -> keyword(dynamic())
  def metadata()

  $ term() -> :ok
  def metadata(options)

  $ term() -> :ok
  def configure(options)

  $ -> :ok
  def reset_metadata()

  $ term() -> :ok
  def reset_metadata(options)

  $ -> dynamic(atom())
  def level()

  $ -> :ok
  def flush()

  $ atom(), atom() -> :lt or :eq or :gt
  def compare_levels(left, right)
end
