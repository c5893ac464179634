defmodule Oban.Worker do
  @callback perform(Oban.Job.t()) :: term()
  @callback backoff(Oban.Job.t()) :: term()
  @callback timeout(Oban.Job.t()) :: term()
end
