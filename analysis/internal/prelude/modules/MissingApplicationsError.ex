defmodule MissingApplicationsError do
  defexception apps: varies(), description: varies()
end
