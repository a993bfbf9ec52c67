// Package wire holds the protobuf messages between a coordinator and its workers.
package wire

//go:generate go run -C generate . .. wire.proto
