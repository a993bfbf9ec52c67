// Package refine is the local search inside the offspring of mea-ls.
//
// It gives every kept node a group, such that no edge joins two groups. The
// pairs within groups are then an upper bound on the connected pairs, exact
// when each group is connected, and most moves change that bound in O(degree)
// with no search. A [Refiner] anneals on that bound, and mixes solutions region
// by region. Whatever it returns has been counted again by true components.
package refine
