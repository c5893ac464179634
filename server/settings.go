package server

import (
	"encoding/json"
	"fmt"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

const settingsSection = "rowls"

// settings is the `rowls` section of the client's configuration.
type settings struct {
	InlayHints struct {
		Signatures bool
		Bindings   bool
		MaxLength  int // 0 means no limit
	}
	Format struct{ Enable bool }
}

func defaultSettings() settings {
	var s settings
	s.InlayHints.Signatures = true
	s.InlayHints.Bindings = true
	s.InlayHints.MaxLength = 60
	return s
}

// with returns the settings overridden by a section, which may still be wrapped in its name.
// A value of the wrong type is skipped and reported; the others take effect.
func (s settings) with(section []byte) (settings, error) {
	var members map[string]json.RawMessage
	if json.Unmarshal(section, &members) != nil {
		return s, nil
	}
	if inner, ok := members[settingsSection]; ok {
		return s.with(inner)
	}
	err := json.Unmarshal(section, &s)
	if mismatch, ok := err.(*json.UnmarshalTypeError); ok {
		if mismatch.Value == "array" { // an empty table, from a client written in Lua
			return s, nil
		}
		err = fmt.Errorf("the setting %s.%s cannot be a %s", settingsSection, mismatch.Field, mismatch.Value)
	}
	return s, err
}

type configurationParams struct{ Settings json.RawMessage }

func (s *server) didChangeConfiguration(p *configurationParams) error {
	var members map[string]json.RawMessage
	_ = json.Unmarshal(p.Settings, &members)
	_, wrapped := members[settingsSection]
	if !wrapped && s.client.Workspace.Configuration {
		s.pullSettings()
	} else if len(members) > 0 {
		s.configure(s.settingsAsked.Add(1), p.Settings)
	}
	return nil
}

func (s *server) pullSettings() {
	turn := s.settingsAsked.Add(1)
	s.spawn("reading settings", func() error {
		var answer jsonrpc2.RawMessage
		params := &protocol.ConfigurationParams{Items: []protocol.ConfigurationItem{{Section: new(settingsSection)}}}
		if err := s.call(protocol.MethodWorkspaceConfiguration, params, &answer); err != nil {
			return err
		}
		var sections []json.RawMessage
		if err := json.Unmarshal(answer, &sections); err != nil || len(sections) == 0 {
			return err
		}
		s.configure(turn, sections[0])
		return nil
	})
}

// configure lays a section over the initial settings, unless a later one has been asked for.
func (s *server) configure(turn int64, section []byte) {
	next, err := s.initialSettings.with(section)
	if err != nil {
		s.warn(err.Error())
	}
	s.mu.Lock()
	previous := s.settings
	if turn == s.settingsAsked.Load() {
		s.settings = next
	}
	changed := s.settings.InlayHints != previous.InlayHints
	s.mu.Unlock()
	s.offerFormatting()
	if changed {
		s.refreshInlayHints()
	}
}
