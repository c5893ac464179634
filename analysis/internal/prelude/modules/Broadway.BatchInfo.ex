defmodule Broadway.BatchInfo do
  defstruct batch_key: varies(),
            batcher: varies(),
            partition: varies(),
            size: varies(),
            trigger: varies()

  $ type t() = %Broadway.BatchInfo{...}
end
