package network

// links holds the edges of a format that declares its nodes by id, perhaps
// after the edges that name them.
type links struct {
	*builder
	early []earlyLink
}

type earlyLink struct {
	source, target string
	at             int
}

// link adds an edge that the file gives at a position.
func (l *links) link(source, target string, at int) {
	u, knownU := l.index[source]
	v, knownV := l.index[target]
	if knownU && knownV {
		l.edge(u, v)
	} else {
		l.early = append(l.early, earlyLink{source, target, at})
	}
}

// finish adds the edges that came before their nodes. Only a file that
// declares no node at all may leave them undeclared.
func (l *links) finish(lineOf func(at int) int) error {
	declared := len(l.ids) > 0
	for _, e := range l.early {
		for _, id := range [...]string{e.source, e.target} {
			if id == "" {
				return errorAt(lineOf(e.at), "an edge needs a source and a target")
			}
			if _, known := l.index[id]; declared && !known {
				return errorAt(lineOf(e.at), "an edge names the node %s, which the file does not declare", quote(id))
			}
		}
		l.edge(l.node(e.source), l.node(e.target))
	}
	return nil
}
