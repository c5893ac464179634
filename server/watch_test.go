package server

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestWatchedFiles(t *testing.T) {
	e := start(t, twoFiles())
	e.heard("client/registerCapability", "**/*.{ex,exs}")

	testfiles.Add(t, e.root, testfiles.Tree{"lib/accounts.ex": noEmail})
	testfiles.Add(t, e.root, testfiles.Tree{"lib/more/extra.ex": strings.Replace(signup, "Signup", "Extra", 1)})
	e.changedOnDisk("lib/accounts.ex", "lib/more")
	e.wantCodes("lib/signup.ex", "missing-key")
	e.wantCodes("lib/more/extra.ex", "missing-key")

	if err := os.RemoveAll(filepath.Join(e.root, "lib/more")); err != nil {
		t.Fatal(err)
	}
	e.changedOnDisk("lib/more")
	e.wantCodes("lib/more/extra.ex")

	e.open("lib/accounts.ex", accounts)
	e.changedOnDisk("lib/accounts.ex")
	e.wantCodes("lib/signup.ex") // the buffer wins over the disk
	e.close("lib/accounts.ex")

	testfiles.Add(t, e.root, testfiles.Tree{"rowls.toml": `exclude = ["lib/signup.ex"]`})
	e.changedOnDisk("rowls.toml")
	e.wantCodes("lib/signup.ex")
	testfiles.Add(t, e.root, testfiles.Tree{"rowls.toml": `exclude = `})
	e.changedOnDisk("rowls.toml")
	e.heard("window/showMessage", "rowls.toml")
	e.wantCodes("lib/signup.ex", "missing-key")
}
