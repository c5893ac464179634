defmodule Broadway do
  @callback prepare_messages([Broadway.Message.t()], term()) :: term()
  @callback handle_message(term(), Broadway.Message.t(), term()) :: term()
  @callback handle_batch(term(), [Broadway.Message.t()], Broadway.BatchInfo.t(), term()) :: term()
  @callback handle_failed([Broadway.Message.t()], term()) :: term()
end
