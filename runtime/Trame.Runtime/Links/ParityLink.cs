namespace Trame.Links;

/// <summary>Carries 7-bit characters with parity as 8-bit bytes. Above it, bit 7 means wrong parity.</summary>
internal sealed class ParityLink(ILink line, ParityKind parity) : LinkWrapper(line)
{
    public override LineProperties Line => Inner.Line with { IsSevenBit = true, HasSoftwareParity = true };

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        int count = await Inner.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
        Parity.Flip(buffer.Span[..count], parity);
        return count;
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        byte[] wire = bytes.ToArray();
        Parity.Flip(wire, parity);
        return Inner.WriteAsync(wire, cancellationToken);
    }
}
