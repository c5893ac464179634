defmodule Inference.Usage.Seat do
  defstruct [:row, :holder]

  def free(%__MODULE__{} = seat), do: %{seat | holder: nil}

  @spec label(%__MODULE__{}) :: term()
  def label(seat), do: inspect(seat)
end

defmodule Inference.Usage do
  alias Inference.Usage.Seat

  def after_the_call(seat, log?) do
    if log? do
      Seat.free(seat)
      seat.hodler # expect: missing-key
    end
  end

  def before_the_call(seat, log?) do
    if log?, do: IO.inspect(seat.rwo) # expect: missing-key
    Seat.free(seat)
  end

  def by_a_spec(seat), do: {seat.rwo, Seat.label(seat)} # expect: missing-key "going by"

  def in_another_branch(thing, seat?), do: if(seat?, do: Seat.free(thing), else: thing.legs)

  def each_seat(fun), do: Enum.map([%Seat{}], fun)
  def in_a_callback, do: each_seat(& &1.hodler) # expect: missing-key

  def with_totals(fun), do: fun.(%{total: 1})
  def callback_may_get_more, do: with_totals(fn sums -> if sums.total > 1, do: sums.mean end)
end

defmodule Inference.Usage.Rescuer do
  def message(fun) do
    fun.()
  rescue
    error -> Exception.message(error)
  end

  def meant_to_fail, do: message(fn -> %{a: 1}.b end)
end
