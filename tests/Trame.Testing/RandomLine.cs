using Trame.Devices;

namespace Trame.Testing;

/// <summary>A seeded serial line of 300 baud or more, on two or four wires, and a host that cancels some of its calls.</summary>
public sealed class RandomLine : IAsyncDisposable
{
    private const int CallsPerCancellation = 6;
    private const int CharactersInCall = 40;

    private static readonly int[] Speeds = [300, 300, 1200, 9600];

    private readonly Random _random;
    private readonly int _baud;

    public RandomLine(IProcedure device, VirtualClock clock, Random random)
    {
        _random = random;
        _baud = Speeds[random.Next(Speeds.Length)];
        int deafMilliseconds = random.Next(2) * 40;
        Line = new(device, clock, _baud)
        {
            IsTwoWire = random.Next(2) == 0,
            Latency = TimeSpan.FromMilliseconds(random.Next(100)),
            Deafness = TimeSpan.FromMilliseconds(deafMilliseconds),
        };
        string turnaround = deafMilliseconds > 0 ? "&turnaround=50ms" : "";
        Link = new(Line.Open(FormattableString.Invariant($"baud={_baud}{turnaround}")));
    }

    public SerialLine Line { get; }

    public CancellingLink Link { get; }

    /// <summary>The token for the next call, which may be cancelled at any point of it.</summary>
    public CancellationToken NextToken()
    {
        double callInSeconds = 0.1 + (CharactersInCall * 10.0 / _baud);
        return _random.Next(CallsPerCancellation) == 0 ? Link.CancelAfter(_random.NextDouble() * callInSeconds) : default;
    }

    public ValueTask DisposeAsync() => Link.DisposeAsync();
}
