defmodule Shop.Cart do
  @moduledoc """
  A cart.

      $ mix test
  """
  use Ecto.Schema
  import Ecto.Query, only: [from: 2]
  alias Shop.{Line, Repo}

  @primary_key {:id, :binary_id, []}
  schema "carts" do
    field :total, :integer, default: 0
    embeds_one :note, Note do
      field :text
    end
  end

  @type t(a) :: %__MODULE__{total: a | nil} | [{atom, (a -> <<_::8>>)}, ...]
  @limits %{lines: 10, tags: ~w(new sale)a}

  $ %{total: integer(), f}, integer() ->
    %{total: integer(), f} when f: fields()
  @spec add(map, n) :: map when n: integer
  def add(cart, cents \\ 1) when cents in 1..9//2, do: %{cart | total: cart.total + cents}

  defguardp is_code(c) when c in ?a..?z
  defdelegate save(cart), to: Repo, as: :insert

  def parse(<<size::8, body::binary-size(size)>>, "v" <> _) do
    with {:ok, %Line{} = line} <- Line.parse(body),
         true <- line.count < @limits.lines do
      line
      |> Map.update!(:tags, &[:new | &1])
      |> then(fn
        %{tags: []} -> "none #{inspect(line[:id])}"
        other -> other
      end)
    else
      _ -> from(l in Line, where: l.body == ^body)
    end
  rescue
    e in [ArgumentError] -> {:error, e}
  end

  for {name, n} <- [small: 1] do
    def unquote(name)(), do: unquote(n)
  end

  defmacro twice(x) do
    quote do: unquote(x) * 2
  end

  defimpl Inspect do
    def inspect(cart, _) do
      cond do
        cart.total > 0 and not is_nil(cart.id) -> for <<c <- "ab">>, into: "", do: <<c>>
        true -> receive do: (m -> m), after: (0 -> ~r/x/)
      end
    end
  end
end

defmodule Shop.CartTest do
  use ExUnit.Case

  describe "add" do
    test "adds", %{cart: cart} do
      assert %{total: 1} = Shop.Cart.add(cart)
      assert_raise KeyError, fn -> cart.nope end
    end
  end
end
