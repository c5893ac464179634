package analysis

import (
	"context"
	"io/fs"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/project"
	"github.com/rowls/rowls/grammar"
)

// editSession lowers successive versions of a text, and redoes only what the edits touched.
type editSession struct {
	parser grammar.Reparser
	reuser lower.Reuser
}

func (e *editSession) lower(path, text string) (file *ir.File) {
	e.parser.Lend(text, func(tree *grammar.Tree) { file = e.reuser.File(path, tree) })
	return file
}

// lowerFile turns a file's contents into what the index holds. The tree is not kept.
func (o Options) lowerFile(path, contents string, lowerText func(path, text string) *ir.File) (file *ir.File) {
	text, refusal := project.Decode(contents)
	if refusal != nil {
		return &ir.File{Path: path, Text: text, Problems: []ir.Problem{*refusal}}
	}
	defer func() {
		if value := recover(); value != nil {
			o.OnPanic(path, value, debug.Stack())
			problem := ir.Problem{Code: string(diag.TooComplex), Message: "this file is not checked, because of a fault in rowls"}
			file = &ir.File{Path: path, Text: text, Problems: []ir.Problem{problem}}
		}
	}()
	file = lowerText(path, text)
	if project.IsTemplate(file) {
		return &ir.File{Path: path, Text: text}
	}
	return file
}

func (o Options) readFile(path string) (*ir.File, error) {
	contents, err := project.Read(path)
	if err != nil {
		return nil, err
	}
	return o.lowerFile(path, contents, lower.Source), nil
}

// readFiles reads and lowers paths in parallel, and gives a file or a fault for each. A file whose
// text is as before is not lowered again. The caller holds w.reading.
func (w *Workspace) readFiles(ctx context.Context, paths []string, progress Progress) ([]*ir.File, []*fs.PathError, error) {
	files, faults := make([]*ir.File, len(paths)), make([]*fs.PathError, len(paths))
	var next atomic.Int64
	var workers sync.WaitGroup
	var reporting sync.Mutex
	done := 0
	for range min(w.options.Workers, len(paths)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < len(paths) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				contents, err := project.Read(paths[i])
				if old := w.disk[paths[i]]; err != nil {
					faults[i] = project.PathFault(paths[i], err)
				} else if old != nil && old.Text == contents && len(old.Modules) > 0 {
					files[i] = old
				} else {
					files[i] = w.options.lowerFile(paths[i], contents, lower.Source)
				}
				if progress != nil {
					reporting.Lock()
					done++
					progress(done, len(paths))
					reporting.Unlock()
				}
			}
		})
	}
	workers.Wait()
	return files, faults, ctx.Err()
}
