defmodule Gettext.Macros do
  # These macros evaluate their arguments as functions would.

  def gettext(message)
  def gettext(message, bindings)
  def dgettext(domain, message)
  def dgettext(domain, message, bindings)
  def pgettext(context, message)
  def pgettext(context, message, bindings)
  def ngettext(message, plural, count)
  def ngettext(message, plural, count, bindings)
  def dngettext(domain, message, plural, count)
  def dngettext(domain, message, plural, count, bindings)
end
