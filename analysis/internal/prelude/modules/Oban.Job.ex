defmodule Oban.Job do
  defstruct __meta__: varies(),
            args: varies(),
            attempt: varies(),
            attempted_at: varies(),
            attempted_by: varies(),
            cancelled_at: varies(),
            completed_at: varies(),
            conf: varies(),
            conflict?: varies(),
            discarded_at: varies(),
            errors: varies(),
            id: varies(),
            inserted_at: varies(),
            max_attempts: varies(),
            meta: varies(),
            priority: varies(),
            queue: varies(),
            replace: varies(),
            replace_args: varies(),
            scheduled_at: varies(),
            state: varies(),
            tags: varies(),
            unique: varies(),
            unsaved_error: varies(),
            worker: varies()

  $ type t() = %Oban.Job{...}
end
