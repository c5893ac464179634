defmodule Dialect.TooComplex do
  $ type flags() = %{
  $   a0: boolean(), b0: boolean(),
  $   a1: boolean(), b1: boolean(),
  $   a2: boolean(), b2: boolean(),
  $   a3: boolean(), b3: boolean(),
  $   a4: boolean(), b4: boolean(),
  $   a5: boolean(), b5: boolean(),
  $   a6: boolean(), b6: boolean(),
  $   a7: boolean(), b7: boolean(),
  $   a8: boolean(), b8: boolean(),
  $   a9: boolean(), b9: boolean(),
  $   a10: boolean(), b10: boolean(),
  $   a11: boolean(), b11: boolean(),
  $   a12: boolean(), b12: boolean(),
  $   a13: boolean(), b13: boolean(),
  $   a14: boolean(), b14: boolean(),
  $   a15: boolean(), b15: boolean(),
  $   a16: boolean(), b16: boolean(),
  $   a17: boolean(), b17: boolean(),
  $   a18: boolean(), b18: boolean(),
  $   a19: boolean(), b19: boolean(),
  $   a20: boolean(), b20: boolean(),
  $   a21: boolean(), b21: boolean()
  $ }

  # Each clause doubles the cases that are left.
  $ flags() -> boolean()
  def any_pair(%{a0: true, b0: true}), do: true # expect: too-complex
  def any_pair(%{a1: true, b1: true}), do: true
  def any_pair(%{a2: true, b2: true}), do: true
  def any_pair(%{a3: true, b3: true}), do: true
  def any_pair(%{a4: true, b4: true}), do: true
  def any_pair(%{a5: true, b5: true}), do: true
  def any_pair(%{a6: true, b6: true}), do: true
  def any_pair(%{a7: true, b7: true}), do: true
  def any_pair(%{a8: true, b8: true}), do: true
  def any_pair(%{a9: true, b9: true}), do: true
  def any_pair(%{a10: true, b10: true}), do: true
  def any_pair(%{a11: true, b11: true}), do: true
  def any_pair(%{a12: true, b12: true}), do: true
  def any_pair(%{a13: true, b13: true}), do: true
  def any_pair(%{a14: true, b14: true}), do: true
  def any_pair(%{a15: true, b15: true}), do: true
  def any_pair(%{a16: true, b16: true}), do: true
  def any_pair(%{a17: true, b17: true}), do: true
  def any_pair(%{a18: true, b18: true}), do: true
  def any_pair(%{a19: true, b19: true}), do: true
  def any_pair(%{a20: true, b20: true}), do: true
  def any_pair(%{a21: true, b21: true}), do: true
  def any_pair(flags), do: Enum.any?(flags, fn {_, set?} -> set? end)

  $ -> term()
  def caller_is_still_checked, do: any_pair(:no) # expect: bad-argument
end
