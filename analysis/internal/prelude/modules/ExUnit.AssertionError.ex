defmodule ExUnit.AssertionError do
  defexception left: varies(),
               right: varies(),
               message: varies(),
               expr: varies(),
               args: varies(),
               doctest: varies(),
               context: varies()
end
