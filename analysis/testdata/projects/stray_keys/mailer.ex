defmodule Mailer do
  def greet(user, formal?) do
    if formal?, do: user.emial # expect: missing-key "did you mean :email?"
  end

  def count(user) do
    Map.fetch!(user, :visitz) # expect: missing-key "nothing in this project puts the key"
    %{user | vists: 1} # expect: missing-key "did you mean :visits?"
  end

  # The call that passes a known map is reported, and one mistake gives one report.
  def sign(user), do: user.emaol

  # No map of the project is seen to get here.
  def from_outside(user), do: user.emaik

  def siblings(user), do: {user.address2, user.tokens, user.token?}

  def guarded(user) do
    user.emaiz
  rescue
    KeyError -> nil
  end

  def elsewhere(user), do: {user.emails, user.tokem}

  def first(user), do: user.gmail
  def second(user), do: user.gmail

  def unrelated(user), do: user.loyalty
end
