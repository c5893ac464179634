package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// edit replaces a file's text. Neither text has the byte-order mark, which the file keeps.
type edit struct{ path, old, new string }

// rewrite replaces each file atomically, and starts only when every new one is safely on disk.
func rewrite(edits ...edit) error {
	temporaries, targets := make([]string, len(edits)), make([]string, len(edits))
	defer func() {
		for _, name := range temporaries {
			if name != "" {
				_ = os.Remove(name)
			}
		}
	}()
	for i, e := range edits {
		var err error
		if targets[i], err = filepath.EvalSymlinks(e.path); err == nil {
			temporaries[i], err = stage(targets[i], e)
		}
		if err != nil {
			return notWritten(e.path, err)
		}
	}
	for i, e := range edits {
		if err := os.Rename(temporaries[i], targets[i]); err != nil {
			return notWritten(e.path, err)
		}
		temporaries[i] = ""
	}
	return nil
}

// stage writes the new text beside target, and returns that file's name even on failure.
func stage(target string, e edit) (string, error) {
	info, err := os.Stat(target)
	if err != nil {
		return "", err
	}
	if info.Mode().Perm()&0o222 == 0 {
		return "", errors.New("it is read-only")
	}
	contents, err := os.ReadFile(target)
	if err != nil {
		return "", err
	}
	mark, unchanged := strings.CutSuffix(string(contents), e.old)
	if !unchanged || mark != "" && mark != "\uFEFF" {
		return "", errors.New("it changed while rowls was running")
	}
	file, err := os.CreateTemp(filepath.Dir(target), ".rowls-*")
	if err != nil {
		return "", err
	}
	_, err = file.WriteString(mark + e.new)
	keepOwner(file, info)
	return file.Name(), errors.Join(err, file.Chmod(info.Mode()), file.Sync(), file.Close())
}

func notWritten(path string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return &fs.PathError{Op: "write", Path: path, Err: errors.New("not written: " + err.Error())}
}
