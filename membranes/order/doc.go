// Package order finds one order of removal with a small area under its curve.
// The area is the sum, over the steps, of a step's cost times what is left before
// it: the connected pairs, or the size of the largest component.
//
// The package reads an order backwards, as a sequence of restorations, since
// components then only unite. A sequence defines an elimination forest, in which
// a node's children are the last-restored nodes of the components that it joins.
// The best sequence for a given forest is found exactly, so the search is over
// forests. It builds subtrees afresh from the sets of a front and from multilevel
// cuts, and anneals short windows of the sequence.
package order
