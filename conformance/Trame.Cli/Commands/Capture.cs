using Trame.Links;
using Trame.Text;

namespace Trame.Cli.Commands;

/// <summary>The bytes of a capture, a buffer at a time: raw, in hex, or typed as in the standards, which is seen from its start.</summary>
internal sealed class Capture : IDisposable
{
    private readonly byte[] _buffer = new byte[64 * 1024];
    private readonly SoftwareParity? _parity;
    private readonly string _name;
    private readonly Stream _bytes;

    public Capture(string? path, bool isHex, SoftwareParity? parity)
    {
        (_parity, _name) = (parity, path is null or "-" ? "standard input" : path);
        Stream input =
            path is null or "-" ? Console.OpenStandardInput()
            : File.Exists(path)
                ? ToolException.Guard(ExitCode.Usage, () =>
                    new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
                )
            : throw ToolException.Usage($"Cannot read '{path}': {(Directory.Exists(path) ? "it is a folder" : "there is no such file")}.");
        byte[] head = _buffer[..input.Read(_buffer)];
        _bytes = new HeadedStream(head, input);
        if (isHex || HexCapture.LooksTyped(head))
        {
            _bytes = HexCapture.Open(_bytes);
        }

        Hint =
            head.Length == 0 ? "The input is empty."
            : !isHex
            && TextFile
                .Decode(head.AsSpan(0, Math.Min(head.Length, 24)))
                .All(character => char.IsAsciiHexDigit(character) || char.IsWhiteSpace(character) || "xXhH,-:".Contains(character))
                ? "The input looks like hex digits. If it is, add --hex."
            : null;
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
            else if (
                Hint is null
                && bytes.Length > 8
                && bytes.ContainsAnyInRange((byte)0x80, (byte)0xFF)
                && HasOneParity(bytes) is { } seen
            )
            {
                Hint = $"Every byte has {seen} parity. If bit 7 carries it, add --parity {seen}.";
            }

            return bytes;
        }
        catch (FormatException malformed)
        {
            throw new ToolException(ExitCode.Failure, $"{_name}: {malformed.Message}");
        }
    }

    public void Dispose() => _bytes.Dispose();

    private static string? HasOneParity(ReadOnlySpan<byte> bytes) =>
        bytes[..Math.Min(bytes.Length, 64)].ToArray().Select(value => byte.PopCount(value) % 2).Distinct().ToList() is [var only]
            ? (only == 0 ? "even" : "odd")
            : null;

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
