//go:build unix

package main

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner matters when root rewrites a user's file. Others may be refused, and own it anyway.
func keepOwner(file *os.File, original fs.FileInfo) {
	if stat, ok := original.Sys().(*syscall.Stat_t); ok {
		_ = file.Chown(int(stat.Uid), int(stat.Gid))
	}
}
