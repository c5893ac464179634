defmodule Broadway.Message do
  defstruct acknowledger: varies(),
            batch_key: varies(),
            batch_mode: varies(),
            batcher: varies(),
            data: varies(),
            metadata: varies(),
            status: varies()

  $ type t() = %Broadway.Message{...}
end
