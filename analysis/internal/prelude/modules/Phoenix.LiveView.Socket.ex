defmodule Phoenix.LiveView.Socket do
  defstruct assigns: varies(),
            changed: varies(),
            connected?: varies(),
            endpoint: varies(),
            fingerprints: varies(),
            host_uri: varies(),
            id: varies(),
            parent_pid: varies(),
            private: varies(),
            redirected: varies(),
            root_pid: varies(),
            root_view: varies(),
            router: varies(),
            sticky?: varies(),
            transport_pid: varies(),
            view: varies()

  $ type t() = %Phoenix.LiveView.Socket{...}
end
