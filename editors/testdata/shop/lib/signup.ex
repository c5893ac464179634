defmodule Shop.Signup do
  alias Shop.Accounts

  # $ %{name: binary(), f} -> binary() when f: fields()
  def greeting(user), do: "Welcome, " <> user.name

  def welcome(name, address) do
    user = Accounts.new(name, address)
    mail = %{subject: greeting(user), retries: 3}
    Map.put(mail, :to, user.emial)
  end

  def wait(seconds) when is_integer(seconds) do
    options = %{timeout: seconds, retry: true}
    options[:timeuot]
  end
end
