defmodule Tesla.Env do
  defstruct __client__: varies(),
            __module__: varies(),
            assigns: varies(),
            body: varies(),
            headers: varies(),
            method: varies(),
            opts: varies(),
            private: varies(),
            query: varies(),
            status: varies(),
            url: varies()

  $ type t() = %Tesla.Env{...}
end
