defmodule Config.Provider do
  defstruct providers: nil,
            config_path: nil,
            extra_config: varies(),
            prune_runtime_sys_config_after_boot: varies(),
            reboot_system_after_config: varies(),
            validate_compile_env: varies()
end
