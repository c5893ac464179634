defmodule Phoenix.LiveView.Socket do
  $ type t() = %Phoenix.LiveView.Socket{...}
end
