// Package analysis checks Elixir projects and answers questions about them.
//
// A Workspace follows files on disk and in an editor. A Snapshot is one immutable state of it, and
// answers every query. Paths are absolute and clean, except that a buffer with no file may have any
// name. Offsets count bytes of the text without its byte-order mark.
package analysis
