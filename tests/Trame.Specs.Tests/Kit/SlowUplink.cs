using Trame.Devices;
using Trame.Links;

namespace Trame.Specs.Tests.Kit;

/// <summary>A virtual line on which what the host writes takes time to arrive.</summary>
internal sealed class SlowUplink(SimulatedLink link, int baud) : ILink
{
    private const double BitsPerCharacter = 10;

    public TimeProvider Time => link.Time;

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
        link.ReadAsync(buffer, timeout, cancellationToken);

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        ((VirtualClock)link.Time).Advance(TimeSpan.FromSeconds(bytes.Length * BitsPerCharacter / baud));
        return link.WriteAsync(bytes, cancellationToken);
    }

    public ValueTask DisposeAsync() => link.DisposeAsync();
}
