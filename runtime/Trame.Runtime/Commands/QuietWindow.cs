using System.Buffers;
using Trame.Devices;

namespace Trame.Commands;

/// <summary>Drops what comes until the line has been quiet for some time, as a procedure that cannot count its answers must.</summary>
internal sealed class QuietWindow : ILineKeeper
{
    /// <summary>A line that is still not quiet after this many windows is used as it is.</summary>
    private const int MostWindows = 4;

    private readonly TimeSpan _window;
    private readonly Deadline _quiet;
    private readonly Deadline _limit;

    public QuietWindow(TimeProvider time, TimeSpan window)
    {
        _window = window;
        _quiet = new Deadline(time);
        _limit = new Deadline(time);
        _quiet.Set(window);
    }

    public TimeSpan HoldFor()
    {
        // The limit runs from when the next exchange starts to wait, and not from when the last one ended.
        if (_limit.Remaining is null)
        {
            _limit.Set(_window * MostWindows);
        }

        return _limit.IsDue ? TimeSpan.Zero : _quiet.Remaining.GetValueOrDefault();
    }

    public void Hear(ReadOnlySpan<byte> bytes, bool isDatagram, IBufferWriter<byte> output)
    {
        if (!bytes.IsEmpty)
        {
            _quiet.Set(_window);
        }
    }
}
