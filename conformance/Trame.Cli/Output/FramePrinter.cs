using System.Buffers;
using System.Text;
using System.Text.Json;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Framing;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Cli.Output;

/// <summary>
/// Prints a line for each frame of a capture, and for each stretch that is none. All of it is text without control characters, or JSON.
/// It writes past <see cref="Terminal"/>, in large pieces, since a capture may have millions of frames.
/// </summary>
internal sealed class FramePrinter : IDisposable
{
    private const int Buffered = 64 * 1024;
    private const int NoiseShown = 64;

    private readonly Stream _output = Console.OpenStandardOutput();
    private readonly ArrayBufferWriter<byte> _lines = new(2 * Buffered);
    private readonly Utf8JsonWriter? _json;
    private readonly MessageJson? _messages;
    private readonly CaptureMask _mask;
    private readonly BareReplies _replies;

    public FramePrinter(bool isJson, Protocol protocol)
    {
        _replies = new BareReplies(protocol.Descriptor);
        _json = isJson ? new Utf8JsonWriter(_lines, MessageJson.OneLine) : null;
        _messages = _json is null ? null : new MessageJson(_json);
        _mask = new CaptureMask(protocol);
    }

    /// <summary>Whether noise is shown in hex.</summary>
    public bool IsBinary { get; init; }

    public long Frames { get; private set; }

    public long Errors { get; private set; }

    public void Print(in FrameEvent<MessageValue> next)
    {
        if (next.IsFrame)
        {
            PrintFrame(next.Offset, _mask.Apply(next.Frame));
            return;
        }

        if (next.Length == next.Bytes.Length && _replies.In(next.Bytes) is { Count: > 0 } replies)
        {
            foreach ((int offset, string name) in replies)
            {
                PrintReply(next.Offset + offset, name);
            }
            return;
        }
        if (_mask.HidesNoise)
        {
            _mask.NoteNoise(next.Bytes);
            PrintError(next.Offset, next.Length, next.Error.Concealed(), excerpt: "");
            return;
        }

        ReadOnlySpan<byte> shown = next.Bytes.Span[..Math.Min(next.Bytes.Length, NoiseShown)];
        string bytes = IsBinary ? Notation.InHex(shown) : Notation.Format(shown);
        string more = next.Length > NoiseShown ? "..." : "";
        PrintError(next.Offset, next.Length, next.Error, excerpt: $" in {bytes}{more}");
    }

    /// <summary>Prints the one message that all the input is, or why it is none.</summary>
    public void Print(MessageValue? message, DecodeResult result, long length)
    {
        if (message is null)
        {
            PrintError(offset: 0, length, result, excerpt: "");
        }
        else
        {
            PrintFrame(offset: 0, message);
        }
    }

    public void Flush()
    {
        _output.Write(_lines.WrittenSpan);
        _lines.ResetWrittenCount();
    }

    public void Dispose()
    {
        _json?.Dispose();
        Flush();
        _output.Dispose();
    }

    private void PrintFrame(long offset, MessageValue frame)
    {
        Frames++;
        if (_json is null)
        {
            PrintText($"{offset}: {frame}");
            return;
        }

        StartJson(_json, offset);
        _messages?.Write(frame);
        EndJson(_json);
    }

    private void PrintReply(long offset, string name)
    {
        Frames++;
        if (_json is null)
        {
            PrintText($"{offset}: {name}");
            return;
        }
        StartJson(_json, offset);
        _json.WriteString("reply"u8, name);
        EndJson(_json);
    }

    private void PrintError(long offset, long length, DecodeResult result, string excerpt)
    {
        Errors++;

        // The decoder counts from the start of the frame, and the user from the start of the capture.
        Fault fault = Deviation.Of(result).Fault;
        Fault inCapture = fault with { Place = fault.Place with { Offset = offset + result.Offset } };
        string error = $"{inCapture}{excerpt}";
        if (_json is null)
        {
            PrintText(VisibleText.Of($"{offset}: error {error}"));
            return;
        }

        StartJson(_json, offset);
        _json.WriteString("error"u8, error);
        _json.WriteNumber("length"u8, length);
        EndJson(_json);
    }

    private static void StartJson(Utf8JsonWriter json, long offset)
    {
        json.WriteStartObject();
        json.WriteNumber("offset"u8, offset);
    }

    private void EndJson(Utf8JsonWriter json)
    {
        json.WriteEndObject();
        json.Flush();
        json.Reset();
        EndLine();
    }

    private void PrintText(string text)
    {
        Encoding.UTF8.GetBytes(text, _lines);
        EndLine();
    }

    private void EndLine()
    {
        _lines.Write("\n"u8);
        if (_lines.WrittenCount > Buffered)
        {
            Flush();
        }
    }
}
