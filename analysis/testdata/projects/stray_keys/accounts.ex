defmodule Accounts do
  def new(email), do: %{email: email, visits: 0, address1: "", token: nil}

  def from_cache(id), do: Cache.fetch(id) || new("nobody@example.com")

  def welcome(id), do: Mailer.greet(from_cache(id), true)
  def count(id), do: Mailer.count(from_cache(id))
  def siblings(id), do: Mailer.siblings(from_cache(id))
  def guarded(id), do: Mailer.guarded(from_cache(id))
  def elsewhere(id), do: Mailer.elsewhere(from_cache(id))
  def twice(id), do: {Mailer.first(from_cache(id)), Mailer.second(from_cache(id))}
  def unrelated(id), do: Mailer.unrelated(from_cache(id))

  def blamed, do: Mailer.sign(new("a@example.com")) # expect: bad-argument

  def upgrade(user), do: Map.put(user, :emails, [])
  def decoded(json), do: json["tokem"]
end
