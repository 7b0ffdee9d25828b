using Trame.Descriptors;

namespace Trame.Conformance.Recordings;

/// <summary>Works out the checksums that a recording leaves out, since they would give a secret away.</summary>
internal static class ChecksumFiller
{
    private const int WidestChecksum = 10;

    /// <summary>One of two fillers is sure to be wrong, and only a wrong checksum makes the decoder say the right one.</summary>
    private const string Fillers = "01";

    /// <summary>The checksum that belongs at an offset of some bytes, or null when no frame has one there.</summary>
    public static byte[]? Compute(ProtocolDescriptor protocol, byte[] bytes, int at)
    {
        for (int width = 1; width <= WidestChecksum; width++)
        {
            foreach (char filler in Fillers)
            {
                byte[] trial = [.. bytes[..at], .. Enumerable.Repeat((byte)filler, width), .. bytes[at..]];
                if (AskDecoders(protocol, trial, at, width) is { } checksum)
                {
                    return checksum;
                }
            }
        }

        return null;
    }

    /// <summary>The frame may start anywhere before its checksum.</summary>
    private static byte[]? AskDecoders(ProtocolDescriptor protocol, byte[] trial, int at, int width)
    {
        for (int start = 0; start <= at; start++)
        {
            foreach (TypeDescriptor frame in protocol.Types.Where(type => type.IsFrame))
            {
                if (frame.IndexOfStart(trial.AsSpan(start, 1)) != 0)
                {
                    continue;
                }

                DecodeResult result = frame.TryDecode(trial.AsSpan(start), out _);
                if (start + result.Offset == at && result.ExpectedChecksum?.Length == width)
                {
                    return result.ExpectedChecksum;
                }
            }
        }

        return null;
    }
}
