package main

import (
	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/internal/shapes"
)

// shapes are timed inside the process, so that starting one does not flatter the ratio.
func (b *bench) shapes() error {
	for _, shape := range shapes.All {
		var times [2]timings
		findings := 0
		for i, n := range []int{20, 200} {
			for range max(2, b.runs) {
				if err := times[i].time(func() error {
					found, err := diagnose(analysis.NewWorkspace(analysis.Options{}), "shape.ex", shape.Source(n))
					findings = max(findings, len(found))
					return err
				}); err != nil {
					return err
				}
			}
		}
		small, large := times[0].percentile(0), times[1].percentile(0)
		row("`"+shape.Name+"`, N = 200 over N = 20", ratio(large, small), "at most 30, and silent", "%s, %s; %d findings", millis(large), millis(small), findings)
	}
	return nil
}
