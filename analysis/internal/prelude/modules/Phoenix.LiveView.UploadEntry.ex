defmodule Phoenix.LiveView.UploadEntry do
  defstruct cancelled?: varies(),
            client_last_modified: varies(),
            client_meta: varies(),
            client_name: varies(),
            client_relative_path: varies(),
            client_size: varies(),
            client_type: varies(),
            done?: varies(),
            preflighted?: varies(),
            progress: varies(),
            ref: varies(),
            upload_config: varies(),
            upload_ref: varies(),
            uuid: varies(),
            valid?: varies()

  $ type t() = %Phoenix.LiveView.UploadEntry{...}
end
