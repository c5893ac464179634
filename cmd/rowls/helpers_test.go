package main

import (
	"os"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func rowls(t *testing.T, args ...string) (status int, stdout, stderr string) {
	var out, complaints strings.Builder
	status = run(t.Context(), args, strings.NewReader(""), &out, &complaints)
	return status, out.String(), complaints.String()
}

func enter(t *testing.T, files testfiles.Tree) { t.Chdir(testfiles.Write(t, files)) }

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}
