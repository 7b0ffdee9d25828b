using System.IO.Ports;
using Trame.Links;

namespace Trame.Serial;

/// <summary>
/// Reads a port on Windows, which replaces a character that has wrong parity, and reports the error apart, with no position.
/// Around a report, every byte that looks like the replacement is therefore taken as damaged.
/// </summary>
internal sealed class ReplacedInputDecoder : IInputDecoder
{
    /// <summary>Rarer in frames than the '?' that System.IO.Ports would put.</summary>
    public const byte Replacement = 0xFF;

    // A report comes on another thread, a little before or after its byte, and may stand for several errors.
    private const int ReportDelayMilliseconds = 30;
    private const int SuspicionMilliseconds = 500;

    private readonly string _linkName;
    private long _suspiciousUntil;

    public ReplacedInputDecoder(SerialPort port, string linkName)
    {
        _linkName = linkName;
        port.ErrorReceived += NoteError;
    }

    private bool IsSuspicious => Environment.TickCount64 < Volatile.Read(ref _suspiciousUntil);

    public async ValueTask DecodeAsync(ReadOnlyMemory<byte> received, Inbox inbox)
    {
        if (!IsSuspicious && received.Span.Contains(Replacement))
        {
            await Task.Delay(ReportDelayMilliseconds).ConfigureAwait(false);
        }

        while (IsSuspicious && received.Span.Contains(Replacement))
        {
            int at = received.Span.IndexOf(Replacement);
            inbox.Add(received.Span[..at]);
            inbox.AddDamagedCharacter(_linkName);
            received = received[(at + 1)..];
        }

        inbox.Add(received.Span);
    }

    private void NoteError(object sender, SerialErrorReceivedEventArgs report)
    {
        if (report.EventType == SerialError.RXParity)
        {
            Volatile.Write(ref _suspiciousUntil, Environment.TickCount64 + SuspicionMilliseconds);
        }
    }
}
