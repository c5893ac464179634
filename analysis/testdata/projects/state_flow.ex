defmodule Projects.StateFlow.StartsItself do
  use GenServer

  def start_link(name), do: GenServer.start_link(__MODULE__, %{name: name, seen: 0})
  def init(state), do: {:ok, state}
  def handle_call(:seen, _from, state), do: {:reply, state.sene, state, 5000} # expect: missing-key
  def handle_cast(:reset, state), do: {:noreply, if(state.seen > 0, do: %{state | sen: 0}, else: state)} # expect: missing-key
end

defmodule Projects.StateFlow.Stage do
  use GenStage

  def init(size), do: {:producer, %{size: size}, buffer_size: 10}

  @impl true
  def handle_demand(_demand, state), do: {:noreply, [state.sise], state} # expect: missing-key
end

defmodule Projects.StateFlow.Machine do
  @behaviour :gen_statem

  def callback_mode, do: :handle_event_function
  def init(_), do: {:ok, :idle, %{tries: 0}}

  @impl true
  def handle_event(:cast, :go, _state, data), do: {:next_state, :busy, Map.put(data, :since, 0), []}
  def handle_event(:cast, :ask, _state, data), do: {:keep_state_and_data, [data.since, data.trys]} # expect: missing-key
end

defmodule Projects.StateFlow.StartsEmpty do
  use GenServer

  def init(_), do: {:ok, nil}
  def handle_cast({:open, path}, nil), do: {:noreply, %{path: path}}
  def handle_cast(:show, state), do: {:noreply, tap(state, &IO.puts(&1.paht))} # expect: missing-key
end

defmodule Projects.StateFlow.Replaced do
  use GenServer

  def init(_), do: {:ok, %{}}
  def handle_cast({:load, saved}, _state), do: {:noreply, saved}
  def handle_call(:name, _from, state), do: {:reply, state.name, state}
end

defmodule Projects.StateFlow.Door do
  @behaviour :gen_statem

  def callback_mode, do: :state_functions
  def init(code), do: {:ok, :locked, %{code: code}}

  def locked(:cast, :open, data), do: {:next_state, :open, Map.put(data, :since, 0)}
  def open(:cast, :ask, data), do: {:keep_state_and_data, [data.since, data.cod]} # expect: missing-key

  def knock(door, times, options), do: :gen_statem.cast(door, {times, options.force})
end

# A misspelt update must not put its own key into the state that it is then checked against.
defmodule Projects.StateFlow.ThroughHelpers do
  use GenServer

  def init(_), do: {:ok, %{count: 0}}
  def handle_cast(reset?, state), do: {:noreply, if(reset?, do: outer(state), else: state)}

  defp outer(state), do: inner(state)
  defp inner(state), do: %{state | cuont: 0} # expect: missing-key
end

defmodule Projects.StateFlow.Loop do
  defstruct [:count]

  def run(%__MODULE__{} = loop, items), do: step(items, loop)

  defp step([], loop), do: loop
  defp step([_ | rest], loop), do: step(rest, %{loop | cuont: 1}) # expect: missing-key
end
