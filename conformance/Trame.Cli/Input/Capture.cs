using System.Text;
using Trame.Cli.Errors;
using Trame.Conformance.Formats;
using Trame.Links;
using Trame.Text;

namespace Trame.Cli.Input;

/// <summary>The bytes of a capture, a buffer at a time: raw, in hex, or typed as in the standards, which is seen from its start.</summary>
internal sealed class Capture : IDisposable
{
    private const int BufferLength = 64 * 1024;
    private const int HeadTriedAsHex = 24;
    private const string HexPunctuation = "xXhH,-:";

    // Fewer bytes have one parity by chance, and more say nothing new.
    private const int FewestBytesForParity = 9;
    private const int MostBytesForParity = 64;

    private readonly byte[] _buffer = new byte[BufferLength];
    private readonly SoftwareParity? _parity;
    private readonly string _name;
    private readonly Stream _bytes;

    public Capture(string? path, bool isHex, SoftwareParity? parity)
    {
        string? file = path == "-" ? null : path;
        _parity = parity;
        _name = file ?? "standard input";
        Stream input = file is null ? Console.OpenStandardInput() : Open(file);

        // The head is looked at before it is known how to read it, and a pipe cannot be rewound.
        byte[] head = _buffer[..input.Read(_buffer)];
        _bytes = new HeadedStream(head, input);
        if (isHex || HexCapture.LooksTyped(head))
        {
            _bytes = HexCapture.Open(_bytes);
        }

        if (head.Length == 0)
        {
            Hint = "The input is empty.";
        }
        else if (!isHex && LooksLikeHex(head))
        {
            Hint = "The input looks like hex digits. If it is, add --hex.";
        }
    }

    /// <summary>What may be wrong, should no frame be found.</summary>
    public string? Hint { get; private set; }

    /// <summary>The next bytes, which are none at the end.</summary>
    public ReadOnlySpan<byte> Read()
    {
        try
        {
            Span<byte> bytes = _buffer.AsSpan(0, _bytes.Read(_buffer));
            if (_parity is { } parity)
            {
                Parity.Strip(bytes, parity);
            }
            else
            {
                Hint ??= HintOfParity(bytes);
            }

            return bytes;
        }
        catch (FormatException malformed)
        {
            throw new ToolException(ExitCode.Failure, $"{_name}: {malformed.Message}");
        }
    }

    public void Dispose() => _bytes.Dispose();

    private static FileStream Open(string path)
    {
        if (!File.Exists(path))
        {
            string cause = Directory.Exists(path) ? "it is a folder" : "there is no such file";
            throw ToolException.Usage($"Cannot read '{path}': {cause}.");
        }

        // A logger may still be writing to it.
        return ToolException.Guard(ExitCode.Usage, () =>
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
        );
    }

    private static bool LooksLikeHex(byte[] head)
    {
        string start = TextFile.Decode(head.AsSpan(0, Math.Min(head.Length, HeadTriedAsHex)));
        return start.All(character =>
            char.IsAsciiHexDigit(character) || char.IsWhiteSpace(character) || HexPunctuation.Contains(character)
        );
    }

    private static string? HintOfParity(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < FewestBytesForParity || Ascii.IsValid(bytes))
        {
            return null;
        }

        byte[] sample = bytes[..Math.Min(bytes.Length, MostBytesForParity)].ToArray();
        List<SoftwareParity> seen = [.. sample.Select(ParityOf).Distinct()];
        return seen is [var only] ? $"Every byte has {only.Word()} parity. If bit 7 carries it, add --parity {only.Word()}." : null;
    }

    private static SoftwareParity ParityOf(byte value) =>
        byte.IsEvenInteger(byte.PopCount(value)) ? SoftwareParity.Even : SoftwareParity.Odd;

    /// <summary>A stream whose first bytes have already been read.</summary>
    private sealed class HeadedStream(byte[] head, Stream rest) : Stream
    {
        private ReadOnlyMemory<byte> _head = head;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            int count = Math.Min(buffer.Length, _head.Length);
            _head.Span[..count].CopyTo(buffer);
            _head = _head[count..];
            return count > 0 ? count : rest.Read(buffer);
        }

        public override void Flush() { }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            rest.Dispose();
            base.Dispose(disposing);
        }
    }
}
