# shellcheck shell=bash
# Installs the editors that editors/test drives. Each function leaves its result
# under $cache, and does nothing when it is already there.

node_version=24.16.0
code_server_version=4.139.1

# cached NAME COMMAND... fills $cache/NAME by running COMMAND inside it. The
# marker is written last, so an interrupted install is done again.
cached() (
  dir=$cache/$1
  shift
  exec 9>"$dir.lock"
  flock 9
  [[ -e $dir/.complete ]] && return
  echo "installing $dir"
  rm -rf "$dir"
  mkdir "$dir"
  cd "$dir" || return
  "$@"
  touch "$dir/.complete"
)

# A browser needs system libraries and fonts, so it cannot live in the cache.
install_chromium() {
  [[ -n ${CHROMIUM:-} ]] || CHROMIUM=$(command -v chromium || true)
  if [[ -z $CHROMIUM ]]; then
    ((EUID == 0)) || fail "chromium is not on PATH: install it, or set CHROMIUM to a Chromium or Chrome binary"
    apt-get -qq -o Acquire::Retries=3 update
    DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=600 \
      install --no-install-recommends chromium fonts-dejavu-core >/dev/null
    CHROMIUM=$(command -v chromium)
  fi
  export CHROMIUM
}

# install_node sets node to a Node.js that code-server runs on: the machine's own, or else conda-forge's.
install_node() {
  local major=${node_version%%.*}
  node=$(node -p process.execPath)
  [[ $("$node" --version) == "v$major."* ]] && return
  command -v micromamba >/dev/null || fail "code-server needs Node.js $major: put that on PATH, or micromamba to install it"
  cached "node-$node_version" \
    micromamba create -q -y -p "$cache/node-$node_version/env" --override-channels -c conda-forge "nodejs=$node_version"
  node=$cache/node-$node_version/env/bin/node
}

# install_code_server sets node and code_server.
install_code_server() {
  install_node
  local name
  name=code-server-$code_server_version-node-$("$node" --version)
  cached "$name" unpack_code_server
  code_server=$cache/$name/node_modules/code-server/out/node/entry.js
}

# Of the native modules only the logger is needed: output channels are blank without it.
unpack_code_server() {
  local quiet=(--ignore-scripts --no-audit --no-fund --loglevel=error)
  local node_dir=${node%/bin/*}
  echo '{}' >package.json
  npm install "${quiet[@]}" "code-server@$code_server_version"
  cd node_modules/code-server/lib/vscode || return
  npm install "${quiet[@]}" --omit=dev
  PATH=$node_dir/bin:$PATH npm_package_config_node_gyp_nodedir=$node_dir npm_config_nodedir=$node_dir \
    npm rebuild --loglevel=error @vscode/spdlog
}

# install_neovim SUITE sets nvim to the Neovim of that Debian release.
install_neovim() {
  cached "neovim-$1" unpack_neovim "$1"
  nvim=$cache/neovim-$1/nvim
}

# Unpacks Neovim with every library that it needs, the C library included, from
# the Debian archive that this machine uses. apt keeps its state in the cache,
# so the machine's own packages and lists are not touched.
unpack_neovim() {
  local suite=$1 archive deb libs loader
  archive=$(debian_archive)
  [[ -n $archive ]] || fail "apt has no Debian source to take Neovim from: run 'apt-get update' on Debian"
  mkdir -p apt/{lists,archives}/partial apt/none root
  touch apt/status
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $archive $suite main" >apt/sources.list
  local apt=(apt-get -qq -o Acquire::Retries=3 -o Acquire::Languages=none -o Debug::NoLocking=1
    -o APT::Sandbox::User="$(id -un)" -o APT::Update::Error-Mode=any
    -o Dir::Etc::SourceList="$PWD/apt/sources.list" -o Dir::Etc::SourceParts="$PWD/apt/none"
    -o Dir::State="$PWD/apt" -o Dir::State::status="$PWD/apt/status" -o Dir::Cache="$PWD/apt")
  "${apt[@]}" update
  "${apt[@]}" install --download-only --no-install-recommends neovim
  for deb in apt/archives/*.deb; do
    dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C root
  done
  rm -rf apt

  libs=$(find "$PWD/root" -type d -path '*/lib/*-linux-gnu' -prune | paste -sd:)
  # Neovim looks for its parsers beside the running executable, which is the loader.
  loader=$PWD/root/usr/bin/loader
  cp "$(find root -type f -name 'ld-linux*.so.*' -print -quit)" "$loader"
  cat >nvim <<SCRIPT
#!/bin/sh
export VIMRUNTIME='$PWD/root/usr/share/nvim/runtime'
exec '$loader' --library-path '$libs' '$PWD/root/usr/bin/nvim' "\$@"
SCRIPT
  chmod +x nvim
}

debian_archive() {
  # shellcheck disable=SC2016 # apt expands these
  local list=(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian')
  if [[ -z $("${list[@]}") ]] && ((EUID == 0)); then
    apt-get -qq -o Acquire::Retries=3 update >&2
  fi
  "${list[@]}" | sed -n 1p
}
