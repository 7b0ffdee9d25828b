using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Finds the secrets of an answer, also where its request is no known command.</summary>
internal static class Answers
{
    /// <summary>Learns the secrets of a reply, or with null, of whatever came in place of one.</summary>
    /// <returns>Whether all that came must be withheld, since it may hold secrets and could not be read.</returns>
    public static bool Learn(Protocol protocol, ByteString request, Reply? reply, Secrets secrets)
    {
        CommandDescriptor? command = protocol.Identify(request);
        if (reply is not { } given)
        {
            return protocol.MayAnswerWithSecret(request);
        }

        Reply classified = command?.Classify(given) ?? given;
        if (classified.Kind != ReplyKind.Data && command?.AnswerIn(given.Data) is not { IsRefusal: true })
        {
            return false;
        }

        DeviceOutput output = DeviceOutput.Of(protocol.Descriptor);
        TypeDescriptor? reader = protocol.AnswerType(request, given.Data);
        if (reader is null && output.HoldsSecret)
        {
            reader = output.TypeOf(given.Data);
        }

        MessageValue? value = null;
        reader?.TryDecodeWhole(given.Data.Span, out value);
        secrets.Learn(value);
        bool mayHoldSecret = protocol.Descriptor.HasCustomProcedure ? protocol.MayAnswerWithSecret(request) : output.HoldsSecret;
        return value is null && mayHoldSecret && !output.Outcomes.Contains(given.Data);
    }
}
