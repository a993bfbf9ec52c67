// Package multilevel finds vertex separators that leave few connected pairs.
//
// It treats the problem as hypergraph partitioning. The graph's edges are the
// vertices, each node is a net over its edges, and a node is removed exactly
// when its net is cut. Unlike a coarsened graph, whose nodes grow thick, a
// coarsened hypergraph states the cost of each of its partitions exactly.
//
// A [Partitioner] coarsens that hypergraph, partitions the coarsest level into
// any number of groups, and anneals the partition at each level on the way back.
package multilevel
