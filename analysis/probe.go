package analysis

import (
	"context"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/internal/probe"
	"github.com/rowls/rowls/typesys"
)

func init() {
	probe.Subjects = func(ctx context.Context, snapshot any, path string) (map[int32]probe.Subject, error) {
		return snapshot.(*Snapshot).subjects(ctx, path)
	}
}

func (s *Snapshot) subjects(ctx context.Context, path string) (map[int32]probe.Subject, error) {
	subjects := map[int32]probe.Subject{}
	file := s.index.File(path)
	if file == nil {
		return subjects, nil
	}
	for _, m := range file.Modules {
		for _, f := range m.Funcs {
			facts, err := s.engine.Facts(ctx, f)
			if err != nil {
				return nil, err
			}
			note := func(key, subject ir.Expr) {
				if t := facts.Type(subject.NodeID()); t != nil {
					subjects[f.Spans[key.NodeID()].Start] = probe.Subject{
						Type:   func() string { return typesys.Format(t, typesys.Style{Brief: true, Home: m.Name}) },
						Closed: facts.Closed(subject.NodeID()),
					}
				}
			}
			names.Walk(f, func(e ir.Expr) {
				if selection, ok := e.(*ir.Select); ok {
					note(selection.Key, selection.Subject)
				} else if update, ok := e.(*ir.Map); ok && update.Base != nil {
					for _, pair := range update.Pairs {
						note(pair.Key, update.Base)
					}
				}
			})
		}
	}
	return subjects, nil
}
