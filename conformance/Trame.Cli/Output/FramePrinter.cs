using System.Buffers;
using System.Text;
using System.Text.Json;
using Trame.Descriptors;
using Trame.Framing;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Cli.Output;

/// <summary>Prints a line for each frame of a capture, and for each stretch that is none. All of it is ASCII without control characters, or JSON.</summary>
internal sealed class FramePrinter : IDisposable
{
    private const int Buffered = 64 * 1024;
    private const int NoiseShown = 64;

    private readonly Stream _output = Console.OpenStandardOutput();
    private readonly ArrayBufferWriter<byte> _lines = new(2 * Buffered);
    private readonly Utf8JsonWriter? _json;
    private readonly MessageJson? _messages;
    private readonly CaptureMask _mask;

    public FramePrinter(bool isJson, CaptureMask mask)
    {
        _json = isJson ? new(_lines, MessageJson.OneLine) : null;
        _messages = _json is null ? null : new(_json);
        _mask = mask;
    }

    public long Frames { get; private set; }

    public long Errors { get; private set; }

    public void Print(in FrameEvent<MessageValue> next)
    {
        if (next.IsFrame)
        {
            PrintFrame(next.Offset, _mask.Apply(next.Frame));
            return;
        }

        if (_mask.HidesNoise)
        {
            PrintError(next.Offset, next.Length, next.Error.Concealed(), "");
            return;
        }

        string bytes = Notation.Format(next.Bytes.Span[..Math.Min(next.Bytes.Length, NoiseShown)]);
        PrintError(next.Offset, next.Length, next.Error, $" in {bytes}{(next.Length > NoiseShown ? "..." : "")}");
    }

    /// <summary>Prints the one message that all the input is, or why it is none.</summary>
    public void Print(MessageValue? message, DecodeResult result, long length)
    {
        if (message is null)
        {
            PrintError(0, length, result, "");
        }
        else
        {
            PrintFrame(0, message);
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
        StartJson(offset);
        _messages?.Write(frame);
        EndLine(_json is null ? $"{offset}: {frame}" : "");
    }

    private void PrintError(long offset, long length, DecodeResult result, string bytes)
    {
        Errors++;
        string error = $"at offset {offset + result.Offset}, {result.Field}: expected {result.Expected}, found {result.Found}{bytes}";
        if (StartJson(offset) is { } json)
        {
            json.WriteString("error"u8, error);
            json.WriteNumber("length"u8, length);
        }

        EndLine(_json is null ? VisibleText.Of($"{offset}: error {error}") : "");
    }

    private Utf8JsonWriter? StartJson(long offset)
    {
        _json?.WriteStartObject();
        _json?.WriteNumber("offset"u8, offset);
        return _json;
    }

    private void EndLine(string text)
    {
        _json?.WriteEndObject();
        _json?.Flush();
        _json?.Reset();
        Encoding.UTF8.GetBytes(text, _lines);
        _lines.Write("\n"u8);
        if (_lines.WrittenCount > Buffered)
        {
            Flush();
        }
    }
}
