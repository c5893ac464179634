defmodule Shop.Accounts do
  def new(name, email) when is_binary(name) and is_binary(email) do
    %{name: name, email: email, plan: :free}
  end
end
