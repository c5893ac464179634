defmodule Inspect.Error do
  defexception exception_module: nil,
               exception_message: nil,
               stacktrace: nil,
               inspected_struct: nil
end
