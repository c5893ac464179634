defmodule LostHints do
  defstruct [:title]

  @spec fetch() :: []
  def fetch, do: Store.all()

  def first_id, do: hd(fetch()).id

  @spec receipts() :: [%{String.t() => String.t()}]
  def receipts, do: Store.all()

  defp logs_of(%{"logs" => logs}), do: logs

  def first_log do
    [first | _] = Enum.flat_map(receipts(), &logs_of/1)
    first
  end

  @spec body(boolean()) :: binary()
  def body(raw?), do: if(raw?, do: Integer.to_string(1), else: Store.decode())

  def decoded(raw?) do
    %{"key" => _} = body(raw?) # expect: no-match "going by a @spec"
  end

  @spec text() :: binary()
  def text, do: Store.decode()

  def either(raw?) do
    %{"key" => _} = if raw?, do: Integer.to_string(1), else: text() # expect: no-match "going by a @spec"
  end

  def upgrade(%LostHints{} = stored), do: links(stored)

  defp links(stored) do
    {urls, _rest} = Map.pop(stored, :urls)
    Enum.map(urls, & &1)
  end

  def plain do
    {urls, _rest} = Map.pop(%{title: 1}, :urls)
    Enum.map(urls, & &1) # expect: bad-argument
  end
end
