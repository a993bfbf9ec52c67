// Package cluster lends a run the cores of other machines, over protoactor's
// remote. A [Worker] grows offspring; a [Coordinator] sends it divisions and
// checks what comes back. Both know one [Secret].
//
//	coordinator                    worker
//	Hello     version, address  →
//	                            ←  Welcome, or Farewell with a reason
//	Problem   graph, settings   →
//	                            ←  Ready     cores
//	Division  up to the credit  →
//	                            ←  Offspring
//	Heartbeat time left         ↔  Heartbeat every second
//
// This exchange is a session. Whatever goes wrong ends the session, and the
// coordinator begins another, so nothing is ever sent twice within one.
package cluster
