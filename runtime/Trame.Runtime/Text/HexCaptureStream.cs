namespace Trame.Text;

/// <summary>The bytes that a capture in text stands for, converted as they are read.</summary>
internal sealed class HexCaptureStream(Stream input) : Stream
{
    private readonly HexCaptureText _text = new(input);
    private readonly byte[] _converted = new byte[4 * HexCaptureText.MaxUnread];
    private ReadOnlyMemory<byte> _ready;
    private HexCaptureForm? _form;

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
        if (_ready.IsEmpty)
        {
            _form ??= HexCaptureForm.Detect(_text);
            int converted = _form.Convert(_converted);
            while (converted == 0 && !_text.IsComplete)
            {
                _text.ReadMore();
                converted = _form.Convert(_converted);
            }

            _ready = _converted.AsMemory(0, converted);
        }

        int count = Math.Min(buffer.Length, _ready.Length);
        _ready.Span[..count].CopyTo(buffer);
        _ready = _ready[count..];
        return count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            input.Dispose();
        }

        base.Dispose(disposing);
    }
}
