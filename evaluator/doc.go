// Package evaluator states the biobjective critical node problem: a [Graph],
// a cost for each node, and the two objectives of a removed [Set], its cost
// and the pairs of nodes that stay connected. A [Question] may count other
// pairs, or remove links. The package also measures and thins fronts.
//
// A Graph, a Problem and a Set that has been handed out never change, so any
// number of goroutines may share them.
package evaluator
