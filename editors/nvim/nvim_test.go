// Package nvim_test drives the plugin and the built server in headless Neovim.
// ROWLS_TEST_NVIM and ROWLS_TEST_BINARY name a Neovim and a server to use instead of the usual ones.
package nvim_test

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	_ "github.com/rowls/rowls/server" // so that a change to the server voids a cached result
)

// scenarioLimit only ends a hung Neovim: each wait inside a scenario has a limit of its own.
const scenarioLimit = 5 * time.Minute

func TestNeovim(t *testing.T) {
	nvim, err := exec.LookPath(cmp.Or(os.Getenv("ROWLS_TEST_NVIM"), "nvim"))
	if err != nil {
		t.Skipf("install Neovim to run this test: %v", err)
	}
	binary := os.Getenv("ROWLS_TEST_BINARY")
	if binary == "" {
		binary = filepath.Join(t.TempDir(), "rowls")
		if out, err := exec.Command("go", "build", "-o", binary, "../../cmd/rowls").CombinedOutput(); err != nil {
			t.Fatalf("go build: %v\n%s", err, out)
		}
	}
	scenarios, err := filepath.Glob("testdata/scenarios/*.lua")
	if err != nil || len(scenarios) == 0 {
		t.Fatalf("no scenarios found: %v", err)
	}
	for _, scenario := range scenarios {
		name := strings.TrimSuffix(filepath.Base(scenario), ".lua")
		t.Run(name, func(t *testing.T) { runScenario(t, nvim, binary, name) })
	}
}

// runScenario starts Neovim in a copy of the sample project, in a home that holds only the plugin.
func runScenario(t *testing.T, nvim, binary, name string) {
	home := t.TempDir()
	project := filepath.Join(home, "my shop")
	plugin := filepath.Join(home, ".local/share/nvim/site/pack/test/start/rowls")
	for from, to := range map[string]string{
		"../testdata/shop": project,
		"lua":              filepath.Join(plugin, "lua"),
		"lsp":              filepath.Join(plugin, "lsp"),
		"testdata":         filepath.Join(home, ".config/nvim/lua"),
	} {
		if err := os.CopyFS(to, os.DirFS(from)); err != nil {
			t.Fatal(err)
		}
	}

	ctx, cancel := context.WithTimeout(t.Context(), scenarioLimit)
	defer cancel()
	cmd := exec.CommandContext(ctx, nvim, "--headless", "-n", "-i", "NONE", "-c", "lua require('driver').run('"+name+"')")
	cmd.Dir = project
	cmd.Env = []string{"HOME=" + home, "LANG=C.UTF-8", "PATH=" + filepath.Dir(binary) + string(os.PathListSeparator) + os.Getenv("PATH")}
	cmd.WaitDelay = time.Second
	out, err := cmd.CombinedOutput()
	if err != nil || !strings.Contains(string(out), "scenario passed") {
		t.Fatalf("nvim: %v\n%s", err, out)
	}
}
