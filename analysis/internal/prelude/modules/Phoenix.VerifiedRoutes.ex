defmodule Phoenix.VerifiedRoutes do
  # These macros evaluate their arguments as functions would.

  def url(route)
  def url(context, route)
  def url(context, router, route)
  def path(context, route)
  def path(context, router, route)
end
