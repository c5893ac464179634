package navigate

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/analysis/internal/project"
)

// templateMentions finds a name, written as code or as an attribute, in the project's template files.
func (n *Navigator) templateMentions(name string) []names.Doubt {
	var doubts []names.Doubt
	for _, template := range project.ReadTemplates(n.project.Files()) {
		for _, at := range names.Words(names.Whole(template), name) {
			if strings.ContainsRune(".@:", rune(at.Before())) || strings.ContainsRune("(.:=", rune(at.After())) {
				doubts = append(doubts, at.Because(name+" is also mentioned in a template file"))
				break
			}
		}
	}
	return doubts
}
