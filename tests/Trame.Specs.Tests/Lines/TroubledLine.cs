using Trame.Devices;
using Trame.Links;
using Trame.Testing;
using Trame.Text;

namespace Trame.Specs.Tests.Lines;

/// <summary>Puts each trouble that is asked for between a host and a device.</summary>
internal sealed class TroubledLine : IAsyncDisposable
{
    private readonly RandomLine _timed;
    private readonly bool _cancels;

    public TroubledLine(IProcedure device, VirtualClock clock, Trouble trouble, int seed, string remark)
    {
        var random = new Random(seed);
        IProcedure talker = trouble.HasFlag(Trouble.Chatters)
            ? new Chatterbox(device, clock, random, () => Notation.Parse(remark))
            : device;
        var spoiled = new BadLine(talker, clock, trouble, seed);
        _cancels = trouble.HasFlag(Trouble.Cancels);

        // A call that takes no time cannot be cancelled halfway.
        _timed = _cancels || trouble.HasFlag(Trouble.TakesTime) ? new RandomLine(spoiled, clock, random) : null;
        ILink link = _timed is null ? new SimulatedLink(spoiled, clock) : _timed.Link;
        Link = trouble.HasFlag(Trouble.Echoes) ? link.WithoutEcho() : link;
    }

    public ILink Link { get; }

    public CancellationToken NextToken() => _cancels ? _timed.NextToken() : default;

    public ValueTask DisposeAsync() => Link.DisposeAsync();
}
