package analysis

import (
	"errors"
	"slices"

	"github.com/rowls/rowls/analysis/internal/project"
)

// SourceFiles lists the Elixir files under absolute paths, sorted, without reading them. It skips
// what a Workspace skips. Each fault is an *fs.PathError.
func SourceFiles(paths ...string) (files []string, faults []error) {
	var listing project.Listing
	for _, path := range paths {
		listing.Walk(path)
	}
	for _, fault := range listing.Faults {
		faults = append(faults, fault)
	}
	slices.Sort(listing.Files)
	return listing.Files, faults
}

// ReadSource returns a file's text as a Workspace would hold it. If the file is unreadable, too
// large or not UTF-8, the error is an *fs.PathError that says so.
func ReadSource(path string) (string, error) {
	contents, err := project.Read(path)
	if err != nil {
		return "", project.PathFault(path, err)
	}
	text, refusal := project.Decode(contents)
	if refusal != nil {
		return "", project.PathFault(path, errors.New(refusal.Message))
	}
	return text, nil
}
