package network

import "fmt"

// Limits, far above real use, past which a file is refused.
const (
	MaxNodes         = 50_000_000
	maxEdges         = 200_000_000
	MaxFileBytes     = 2 << 30 // packed or unpacked
	MaxWorkbookBytes = 1 << 30 // unpacked
	MaxNameBytes     = 4096
	MaxNesting       = 200
	// MaxUnnamed bounds the nodes that a header may declare, and the edges that
	// DOT's groups may imply, beyond one for each byte of the file.
	MaxUnnamed = 1_000_000
)

// CheckDeclared refuses a header's node count before anything is allocated for it.
func CheckDeclared(nodes, fileBytes int) error {
	switch {
	case nodes > MaxNodes:
		return fmt.Errorf("%d nodes are declared; the limit is %d", nodes, MaxNodes)
	case nodes > fileBytes+MaxUnnamed:
		return fmt.Errorf("%d nodes are declared in a file of only %d bytes; the limit is %d more nodes than bytes", nodes, fileBytes, MaxUnnamed)
	}
	return nil
}
