package cluster

import (
	"context"
	"slices"

	"github.com/asynkron/protoactor-go/actor"
	"github.com/asynkron/protoactor-go/remote"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
)

// Protoactor's server trusts its peers: it panics on both of its unary calls,
// on an unknown type and on an index out of range, and it delivers anything to
// any actor, on any machine. The guard lets through only notes for this endpoint.

var errForbidden = status.Error(codes.PermissionDenied, "cndp-actors does not accept this")

func refuseCall(context.Context, any, *grpc.UnaryServerInfo, grpc.UnaryHandler) (any, error) {
	return nil, errForbidden
}

func guardStream(server any, stream grpc.ServerStream, _ *grpc.StreamServerInfo, serve grpc.StreamHandler) (err error) {
	defer func() {
		if recover() != nil {
			err = errForbidden
		}
	}()
	return serve(server, &guardedStream{stream})
}

type guardedStream struct{ grpc.ServerStream }

func (g *guardedStream) RecvMsg(into any) error {
	if err := g.ServerStream.RecvMsg(into); err != nil {
		return err
	}
	msg, _ := into.(*remote.RemoteMessage)
	if msg.GetConnectRequest().GetServerConnection() != nil {
		return nil
	}
	batch := msg.GetMessageBatch()
	if !holdsOnlyNotes(batch) {
		return errForbidden
	}
	// A peer may know this endpoint by any name. Protoactor would forward what does not bear its own.
	batch.Targets[0] = actor.NewPID(localAddress, actorName)
	return nil
}

// localAddress is protoactor's name for this process, whatever it listens on.
const localAddress = "nonhost"

func holdsOnlyNotes(batch *remote.MessageBatch) bool {
	strange := func(e *remote.MessageEnvelope) bool {
		return e.GetTypeId() != 0 || e.GetTarget() != 0 || e.GetSender() != 0 || e.GetSerializerId() != 0 ||
			e.GetMessageHeader() != nil || e.GetTargetRequestId() != 0
	}
	return slices.Equal(batch.GetTypeNames(), []string{string(proto.MessageName(&wire.Note{}))}) &&
		len(batch.GetTargets()) == 1 && batch.GetTargets()[0].GetId() == actorName &&
		!slices.ContainsFunc(batch.GetEnvelopes(), strange)
}
