using Trame.Commands;

namespace Trame.Descriptors;

/// <summary>Finds the request or the answer that a frame carries.</summary>
internal static class FrameContent
{
    /// <summary>
    /// The field of a carrier. Under a procedure in C# that names none, a frame's last text. Null when the frame carries nothing.
    /// </summary>
    public static string? FieldOf(ProtocolDescriptor protocol, TypeDescriptor frame)
    {
        Carrier? carrier = Array.Find([protocol.RequestCarrier, protocol.AnswerCarrier], each => each?.Frame == frame);
        if (carrier is not null || !protocol.HasCustomProcedure)
        {
            return carrier?.Field;
        }

        return frame.Fields.LastOrDefault(field => field.Kind is FieldKind.Text or FieldKind.Bytes)?.Name;
    }

    public static ByteString? Of(ProtocolDescriptor protocol, MessageValue frame) =>
        FieldOf(protocol, frame.Type) is { } field ? Carriage.ContentOf(frame[field]) : default(ByteString?);
}
