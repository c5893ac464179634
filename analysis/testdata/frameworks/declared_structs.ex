defmodule Wire.Item do
  use Protobuf, syntax: :proto3

  oneof :price, 0
  field :name, 1, type: :string
  field :cents, 2, type: :int32, oneof: 0
end

defmodule Wire.Order do
  use Protobuf, syntax: :proto3

  field :items, 1, repeated: true, type: Wire.Item
end

defmodule Shop.Cart do
  use TypedStruct
  alias Wire.Order

  typedstruct do
    field :owner, String.t(), enforce: true
    field :order, %Order{}
  end
end

defmodule Shop.Plugged do
  use TypedStruct

  typedstruct do
    plugin Shop.Stamps
    field :owner, String.t()
  end
end

defmodule Shop do
  def fine(%Wire.Item{} = item), do: {item.name, item.price, item.__unknown_fields__}
  def typo(%Wire.Item{} = item), do: item.nmae # expect: missing-key
  def nested(%Wire.Order{} = order), do: Enum.map(order.items, & &1.nmae) # expect: missing-key
  def owner(%Shop.Cart{} = cart), do: cart.onwer # expect: missing-key
  def order(%Shop.Cart{} = cart), do: cart.order.itmes # expect: missing-key
  def plugged(%Shop.Plugged{} = plugged), do: plugged.stamp

  def options(given), do: given |> Keyword.validate!([:name, size: 1]) |> Map.new()
  def size(given), do: {options(given).name, options(given).szie} # expect: missing-key
  def any_option(given, allowed), do: Map.new(Keyword.validate!(given, [:name | allowed])).size

  def calls(code) do
    {_, seen} = Macro.prewalk(code, %{calls: 0}, fn node, seen -> {node, %{seen | calls: seen.calls + 1}} end)
    seen.cals # expect: missing-key
  end
end
