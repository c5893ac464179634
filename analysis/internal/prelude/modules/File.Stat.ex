defmodule File.Stat do
  defstruct access: nil,
            atime: nil,
            ctime: nil,
            gid: nil,
            inode: nil,
            links: nil,
            major_device: nil,
            minor_device: nil,
            mode: nil,
            mtime: nil,
            size: nil,
            type: nil,
            uid: nil

  $ type t() = %File.Stat{size: dynamic(non_neg_integer() or :undefined), type: dynamic(atom())}
end
