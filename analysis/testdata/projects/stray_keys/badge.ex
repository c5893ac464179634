defmodule Badge do
  use Phoenix.Component

  def badge(assigns), do: assign(assigns, :css, "badge-" <> assigns.tone)
  def clock(assigns), do: assign(assigns, :label, assigns.zome) # expect: missing-key "did you mean :zone?"
end

defmodule ClockLive do
  use Phoenix.LiveView

  def mount(_params, _session, socket), do: {:ok, assign(socket, :zone, "UTC")}
end
