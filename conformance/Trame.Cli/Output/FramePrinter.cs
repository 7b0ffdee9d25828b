using System.Buffers;
using System.Text;
using System.Text.Json;
using Trame.Descriptors;
using Trame.Framing;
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
    private readonly bool _showsBytes;

    public FramePrinter(bool isJson, bool showsBytes)
    {
        _json = isJson ? new(_lines, MessageJson.OneLine) : null;
        _messages = _json is null ? null : new(_json);
        _showsBytes = showsBytes;
    }

    public long Frames { get; private set; }

    public long Errors { get; private set; }

    public void Print(in FrameEvent<MessageValue> next)
    {
        if (next.IsFrame)
        {
            PrintFrame(next.Offset, next.Frame);
            return;
        }

        string bytes = _showsBytes ? $" in {Notation.Format(next.Bytes.Span[..Math.Min(next.Bytes.Length, NoiseShown)])}{(next.Length > NoiseShown ? "..." : "")}" : "";
        PrintError(next.Offset, next.Length, next.Error, bytes);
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

        EndLine(_json is null ? Conformance.Wording.Visible($"{offset}: error {error}") : "");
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
