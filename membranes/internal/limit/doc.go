// Package limit searches for the cheapest nodes whose removal leaves no
// component over a given size, the limit.
//
// Its anneals let components overflow the limit at a price, which rises as they
// cool. Whatever a [Solver] returns has been counted by true components.
package limit
