// Package probe lets the measuring tools ask analysis what is no part of its public API.
package probe

import "context"

// Subject is what is known of the map in an `m.key` or a `%{m | key: v}`.
type Subject struct {
	Type   func() string
	Closed bool // its set of keys is known
}

// Subjects returns those in one file of an *analysis.Snapshot, by the offset of their key. Code
// that is opaque or never reached has none. Package analysis sets it.
var Subjects func(ctx context.Context, snapshot any, path string) (map[int32]Subject, error)
