defmodule Phoenix.LiveView do
  @callback mount(term(), term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_params(term(), term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_event(term(), term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_async(term(), term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_call(term(), term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_cast(term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_info(term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback terminate(term(), Phoenix.LiveView.Socket.t()) :: term()

  $ %Phoenix.LiveView.Socket{...} -> boolean()
  def connected?(socket)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def put_flash(socket, kind, message)

  $ %Phoenix.LiveView.Socket{...} -> Phoenix.LiveView.Socket.t()
  def clear_flash(socket)

  $ %Phoenix.LiveView.Socket{...}, term() -> Phoenix.LiveView.Socket.t()
  def clear_flash(socket, kind)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def push_event(socket, event, payload)

  $ %Phoenix.LiveView.Socket{...}, term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def push_event(socket, event, payload, options)

  $ %Phoenix.LiveView.Socket{...}, term() -> Phoenix.LiveView.Socket.t()
  def push_navigate(socket, options)

  $ %Phoenix.LiveView.Socket{...}, term() -> Phoenix.LiveView.Socket.t()
  def push_patch(socket, options)

  $ %Phoenix.LiveView.Socket{...}, term() -> Phoenix.LiveView.Socket.t()
  def push_redirect(socket, options)

  $ %Phoenix.LiveView.Socket{...}, term() -> Phoenix.LiveView.Socket.t()
  def redirect(socket, options)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def put_private(socket, key, value)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def stream(socket, name, items)

  $ %Phoenix.LiveView.Socket{...}, term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream(socket, name, items, options)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_insert(socket, name, item)

  $ %Phoenix.LiveView.Socket{...}, term(), term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_insert(socket, name, item, options)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_configure(socket, name, options)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_delete(socket, name, item)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def stream_delete_by_dom_id(socket, name, id)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def allow_upload(socket, name, options)

  $ %Phoenix.LiveView.Socket{...}, term() -> Phoenix.LiveView.Socket.t()
  def disallow_upload(socket, name)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def cancel_upload(socket, name, reference)

  $ %Phoenix.LiveView.Socket{...}, term(), term(), function() -> Phoenix.LiveView.Socket.t()
  def attach_hook(socket, name, stage, fun)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def detach_hook(socket, name, stage)

  $ %Phoenix.LiveView.Socket{...}, term() -> Phoenix.LiveView.Socket.t()
  def cancel_async(socket, name)

  $ %Phoenix.LiveView.Socket{...}, term(), term() -> Phoenix.LiveView.Socket.t()
  def cancel_async(socket, name, reason)

  $ %Phoenix.LiveView.Socket{...}, term(), function() -> Phoenix.LiveView.Socket.t()
  def assign_async(socket, name, fun)

  $ %Phoenix.LiveView.Socket{...}, term(), function(), term() -> Phoenix.LiveView.Socket.t()
  def assign_async(socket, name, fun, options)

  $ %Phoenix.LiveView.Socket{...}, term(), function() -> Phoenix.LiveView.Socket.t()
  def start_async(socket, name, fun)

  $ %Phoenix.LiveView.Socket{...}, term(), function(), term() -> Phoenix.LiveView.Socket.t()
  def start_async(socket, name, fun, options)

  $ %Phoenix.LiveView.Socket{...}, term(), (dynamic(), dynamic(Phoenix.LiveView.UploadEntry.t()) -> term()) -> list(dynamic())
  def consume_uploaded_entries(socket, upload, fun)

  $ %Phoenix.LiveView.Socket{...}, term() -> {list(Phoenix.LiveView.UploadEntry.t()), list(Phoenix.LiveView.UploadEntry.t())}
  def uploaded_entries(socket, name)

  $ %Phoenix.LiveView.Socket{...}, %Phoenix.LiveView.UploadEntry{...}, function() -> dynamic()
  def consume_uploaded_entry(socket, entry, fun)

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
