defmodule Phoenix.LiveView do
  $ term() -> boolean()
  def connected?(socket)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def put_flash(socket, kind, message)

  $ term() -> Phoenix.LiveView.Socket.t()
  def clear_flash(socket)

  $ term(), term() -> Phoenix.LiveView.Socket.t()
  def clear_flash(socket, kind)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def push_event(socket, event, payload)

  $ term(), term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def push_event(socket, event, payload, options)

  $ term(), term() -> Phoenix.LiveView.Socket.t()
  def push_navigate(socket, options)

  $ term(), term() -> Phoenix.LiveView.Socket.t()
  def push_patch(socket, options)

  $ term(), term() -> Phoenix.LiveView.Socket.t()
  def push_redirect(socket, options)

  $ term(), term() -> Phoenix.LiveView.Socket.t()
  def redirect(socket, options)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def put_private(socket, key, value)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream(socket, name, items)

  $ term(), term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream(socket, name, items, options)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_insert(socket, name, items)

  $ term(), term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_insert(socket, name, items, options)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_configure(socket, name, item)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_delete(socket, name, item)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_delete_by_dom_id(socket, name, item)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def allow_upload(socket, name, options)

  $ term(), term() -> Phoenix.LiveView.Socket.t()
  def disallow_upload(socket, name)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def cancel_upload(socket, name, reference)

  $ term(), term(), term(), function() -> Phoenix.LiveView.Socket.t()
  def attach_hook(socket, name, stage, fun)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def detach_hook(socket, name, stage)

  $ term(), term() -> Phoenix.LiveView.Socket.t()
  def cancel_async(socket, name)

  $ term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def cancel_async(socket, name, reason)

  $ term(), term(), function() -> Phoenix.LiveView.Socket.t()
  def assign_async(socket, name, fun)

  $ term(), term(), function(), term() -> Phoenix.LiveView.Socket.t()
  def assign_async(socket, name, fun, options)

  $ term(), term(), function() -> Phoenix.LiveView.Socket.t()
  def start_async(socket, name, fun)

  $ term(), term(), function(), term() -> Phoenix.LiveView.Socket.t()
  def start_async(socket, name, fun, options)

  def consume_uploaded_entries(socket, upload, fun)
  def consume_uploaded_entry(socket, upload, fun)
  def uploaded_entries(socket, name)
  def get_connect_params(socket)
  def static_changed?(socket)
  def transport_pid(socket)
  def get_connect_info(socket, key)
  def send_update(module, assigns)
  def send_update(process, module, assigns)
  def send_update_after(module, assigns, time)
  def send_update_after(process, module, assigns, time)

  defmacro on_mount(hook)
  defmacro __using__(options)
end
