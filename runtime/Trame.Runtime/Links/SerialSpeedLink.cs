namespace Trame.Links;

/// <summary>A serial port whose speed can be changed. It times its writes, since a change would garble those still leaving.</summary>
internal sealed class SerialSpeedLink(ILink port, PortSettings settings, Func<int, CancellationToken, Task> setSpeed) : LinkWrapper(port)
{
    /// <summary>What an adapter or a port server may hold back.</summary>
    private static readonly TimeSpan Margin = TimeSpan.FromMilliseconds(20);

    private int _baud = settings.Baud;
    private long _lastWrite;
    private TimeSpan _leavingThen;

    public override LineProperties Line => Inner.Line with { CharacterTime = settings.Format.TimeAt(_baud) };

    public override int? Speed => _baud;

    private TimeSpan Leaving => TimeSpan.FromTicks(Math.Max((_leavingThen - Time.GetElapsedTime(_lastWrite)).Ticks, 0));

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        _leavingThen = Leaving + (Line.CharacterTime * bytes.Length);
        _lastWrite = Time.GetTimestamp();
        return Inner.WriteAsync(bytes, cancellationToken);
    }

    public override async ValueTask<bool> TrySetSpeedAsync(int baud, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(baud);
        if (baud != _baud)
        {
            await Time.PassAsync(Leaving + Margin, cancellationToken).ConfigureAwait(false);
            await setSpeed(baud, cancellationToken).ConfigureAwait(false);
            _baud = baud;
        }

        return true;
    }
}
