// Package actors runs MEA-CNDP as a P-system on protoactor-go. [Run] and
// [RunGraph] are the entry points.
//
//	environment                 the skin: bounds, generation, main objective
//	├── membrane 0 … N−1        each holds its decision variables and its upper bound
//	├── pool                    chooses who divides, and limits the divisions in flight
//	│   └── offspring …         one for each division: grows, here or on a worker, and reports
//	└── archive                 the nondominated index
//	    └── archived …          each holds one solution and lends it until its cytolysis
//
// Actors share only values that never change. What they decide is decided by
// the rules of package membranes; this package is about who holds what and who
// tells whom.
package actors
