namespace Trame.Testing.Devices;

/// <summary>What a parking system sends to a Générique receiver.</summary>
/// <param name="Name">Unique in the catalogue.</param>
/// <param name="IsDatagram">Whether the packets are UDP datagrams, or else the segments of one TCP connection.</param>
/// <param name="Packets">All that is sent, in order.</param>
/// <param name="Clauses">The clauses of which a failing case may rightly cite one. A sound sender has none.</param>
public sealed record TestSender(string Name, bool IsDatagram, IReadOnlyList<byte[]> Packets, IReadOnlyList<string> Clauses)
{
    public override string ToString() => Name;
}
