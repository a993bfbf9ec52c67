// Package membranes holds the rules of MEA-CNDP as plain functions and values,
// one file for each of the paper's algorithms. It has no goroutine, clock,
// actor or I/O: package actors decides who applies which rule, and when.
//
// A rule that needs random numbers derives them from the seed and from its
// place in the run, so its result does not depend on the order of the calls.
package membranes
