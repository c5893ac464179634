defmodule Specs.Hints.Address do
  defstruct [:street]
end

defmodule Specs.Hints.Store do
  @callback save([map()]) :: :ok
  @callback ship(%Specs.Hints.Address{}) :: :ok
end

defmodule Specs.Hints do
  @behaviour Specs.Hints.Store

  defstruct [:home, :limits, :tags]
  @type t :: %__MODULE__{home: %Specs.Hints.Address{}, limits: %{daily: integer()}, tags: [%Specs.Hints.Address{}]}

  def nested_struct(%__MODULE__{} = user), do: user.home.town # expect: missing-key "going by"
  def near_miss(%__MODULE__{} = user), do: user.limits.dayly # expect: missing-key ":daily"
  def type_may_be_short(%__MODULE__{} = user), do: user.limits.weekly
  def type_may_be_wrong(%__MODULE__{} = user), do: Map.keys(user.tags)

  def save(one), do: Map.keys(one)
  def ship(address), do: address.stret # expect: missing-key

  @spec mode() :: :fast | :slow
  def mode, do: Process.get(:mode)

  def defensive do
    case mode() do
      :fast -> 1
      nil -> %{a: 1}.b # expect: missing-key
      :slow -> 2
    end
  end

  def detail_may_be_wrong, do: :off = mode()

  @spec fetch() :: {:ok, map()}
  def fetch, do: Process.get(:fetched)
  def forgot_to_unwrap, do: Map.get(fetch(), :id) # expect: bad-argument "going by a @spec"
end

defmodule Specs.Hints.Client do
  @callback get() :: {:ok, binary()}
end

defmodule Specs.Hints.Decoding do
  @behaviour Specs.Hints.Client

  def get, do: {:ok, Process.get(:body)}
  def callback_is_wrong_deep_down, do: {:ok, %{"id" => _}} = get()
  def tag_is_still_checked, do: {:error, _} = get() # expect: no-match
end

defmodule Specs.Hints.Deep do
  @spec clean(term()) :: map()
  def clean(value), do: Process.get(value)

  def wrapped, do: {:ok, clean(1)}
  def spec_is_wrong_below_the_top, do: {:ok, "text"} = wrapped()

  @spec first(%{pair: atom(), inner: %{a: 1}}) :: term()
  def first(state), do: {elem(state.pair, 0), state.inner.zzz} # expect: missing-key
end
